import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = { behaviors: [require('./flashing')], properties: { show: Boolean } }

@withWeapp(options, { type: 'component', path: 'pages/set-again/brief-tip' })
export default class BriefTip extends Component {
  render() {
    return <View />
  }
}
