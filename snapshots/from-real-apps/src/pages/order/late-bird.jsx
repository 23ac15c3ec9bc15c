import { Component } from 'react'
import { View } from '@tarojs/components'
import { getApp, withWeapp } from '@/weapp'

const options = {
  ready() {
    getApp().trace.push('component ready')
  },
}

@withWeapp(options, { type: 'component', path: 'pages/order/late-bird' })
export default class LateBird extends Component {
  render() {
    return <View />
  }
}
