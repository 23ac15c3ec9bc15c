import { Component } from 'react'
import { View } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'

const options = { externalClasses: ['custom-class'] }

@withWeapp(options, { type: 'component', path: 'custom-tab-bar/tab' })
export default class Tab extends Component {
  render() {
    return (
      <View className="custom-class">
        <Slot />
      </View>
    )
  }
}
