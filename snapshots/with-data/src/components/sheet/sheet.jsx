import { Component } from 'react'
import { View } from '@tarojs/components'
import { bind, withWeapp } from '@/weapp'

const options = {
  properties: { show: Boolean },
  methods: {
    close() {
      this.setData({ show: false })
    },
  },
}

@withWeapp(options, { type: 'component', path: 'components/sheet/sheet' })
export default class Sheet extends Component {
  render() {
    const { show } = this.data
    return show ? <View onClick={bind('close')}>Close</View> : null
  }
}
