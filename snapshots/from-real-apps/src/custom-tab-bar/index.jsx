import { Component } from 'react'
import { View } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = { data: { current: 'none' } }

@withWeapp(options, { type: 'component', path: 'custom-tab-bar/index' })
export default class CustomTabBar extends Component {
  render() {
    const { current } = this.data
    return <View>{str(current)}</View>
  }
}
