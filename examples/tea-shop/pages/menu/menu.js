const teas = require('../../utils/teas')

Page({
  data: {
    teas: teas.map((tea) => ({ ...tea, cups: 0 })),
    total: 0,
  },

  changeCups(event) {
    const { index } = event.currentTarget.dataset
    this.setData({ [`teas[${index}].cups`]: event.detail.value })
    this.setData({ total: this.data.teas.reduce((sum, tea) => sum + tea.price * tea.cups, 0) })
  },

  placeOrder() {
    getApp().globalData.order = this.data.teas.filter((tea) => tea.cups > 0)
    wx.navigateTo({ url: '/pages/order/order' })
  },
})
