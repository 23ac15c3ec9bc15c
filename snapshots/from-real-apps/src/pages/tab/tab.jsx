import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {
  onShow() {
    this.getTabBar().setData({ current: 'first' })
  },
}

@withWeapp(options, { type: 'page', path: 'pages/tab/tab' })
export default class TabPage extends Component {
  render() {
    return <View>Page,</View>
  }
}
