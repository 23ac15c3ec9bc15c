import { Component } from 'react'
import { View } from '@tarojs/components'
import { bind, withWeapp } from '@/weapp'
import Drawer from './drawer'

const note = require('../../utils/note')

const options = {
  data: { open: false },
  onTap: () => note('page tap'),
  onSettle: ({ detail }) => note('settle', detail.at),
}

@withWeapp(options, { type: 'page', path: 'pages/gestures/gestures' })
export default class GesturesPage extends Component {
  render() {
    const { open } = this.data
    return (
      <View onClick={bind('onTap')}>
        <Drawer className="drawer" open={open} onSettle={bind('onSettle')} />
      </View>
    )
  }
}
