import { Component } from 'react'
import { View } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'

const options = { options: { multipleSlots: true } }

@withWeapp(options, { type: 'component', path: 'pages/slots/card' })
export default class Card extends Component {
  render() {
    return (
      <View>
        (<Slot name="header" />|<Slot />|<Slot name="footer" />)
      </View>
    )
  }
}
