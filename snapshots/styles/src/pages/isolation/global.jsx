import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = { options: { addGlobalClass: true } }

@withWeapp(options, { type: 'component', path: 'pages/isolation/global' })
export default class Global extends Component {
  render() {
    return (
      <View className="from-app from-page from-isolated from-applied from-sharing">global</View>
    )
  }
}
