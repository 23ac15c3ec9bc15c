import { Component } from 'react'
import { View } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'

const options = { properties: { open: Boolean } }

@withWeapp(options, { type: 'component', path: 'pages/late/lazy-sheet' })
export default class LazySheet extends Component {
  render() {
    const { open } = this.data
    return open ? (
      <View>
        <Slot />
      </View>
    ) : null
  }
}
