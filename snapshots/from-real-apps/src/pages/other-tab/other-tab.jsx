import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/other-tab/other-tab' })
export default class OtherTabPage extends Component {
  render() {
    return <View>Other</View>
  }
}
