import { Component } from 'react'
import { Navigator } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/caught/link-row' })
export default class LinkRow extends Component {
  render() {
    return (
      <Navigator url="/pages/order/order">
        <Slot />
      </Navigator>
    )
  }
}
