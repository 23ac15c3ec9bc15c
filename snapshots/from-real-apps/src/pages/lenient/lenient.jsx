import { Component } from 'react'
import { View } from '@tarojs/components'
import { str, withWeapp, wxs } from '@/weapp'

const options = { data: { size: 44 } }

const units = wxs(require('./lenient.units.wxs.js'))

@withWeapp(options, { type: 'page', path: 'pages/lenient/lenient' })
export default class LenientPage extends Component {
  render() {
    const { size } = this.data
    return <View id="last">{str(units.add(size))}</View>
  }
}
