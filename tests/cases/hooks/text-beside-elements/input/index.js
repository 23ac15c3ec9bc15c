Page({
  data: { isLive: false, status: '' },
  onLoad() {
    this.setData({ isLive: true, status: 'playing' })
  },
})
