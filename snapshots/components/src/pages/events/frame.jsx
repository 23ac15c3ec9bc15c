import { Component } from 'react'
import { View } from '@tarojs/components'
import { bind, Slot, withWeapp } from '@/weapp'
import Bell from './bell'

const note = require('../../utils/note')

const options = {
  data: { title: 'frame' },
  methods: { onAbove: () => note('frame above') },
}

@withWeapp(options, { type: 'component', path: 'pages/events/frame' })
export default class Frame extends Component {
  render() {
    return (
      <View onCustomRing={bind('onAbove')}>
        <Bell id="inner" className="bell" />
        <Slot />
      </View>
    )
  }
}
