import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {
  onShow() {
    this.getTabBar().setData({ selected: 1 })
  },
}

@withWeapp(options, { type: 'page', path: 'pages/account/account' })
export default class AccountPage extends Component {
  render() {
    return <View>Account</View>
  }
}
