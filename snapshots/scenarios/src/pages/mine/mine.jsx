import { Component } from 'react'
import { View } from '@tarojs/components'
import { str, withWeapp, wx } from '@/weapp'

const options = {
  data: { refreshes: 0 },
  onShow() {
    this.getTabBar().setData({ selected: 1 })
  },
  onPullDownRefresh() {
    this.setData({ refreshes: this.data.refreshes + 1 })
    wx.stopPullDownRefresh()
  },
}

@withWeapp(options, { type: 'page', path: 'pages/mine/mine' })
export default class MinePage extends Component {
  render() {
    const { refreshes } = this.data
    return <View className="row">Refreshed {str(refreshes)} times</View>
  }
}
