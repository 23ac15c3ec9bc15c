import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, {
  type: 'component',
  path: 'pages/isolation/declared',
  styleIsolation: 'apply-shared',
})
export default class Declared extends Component {
  render() {
    return (
      <View className="from-app from-page from-isolated from-applied from-sharing">declared</View>
    )
  }
}
