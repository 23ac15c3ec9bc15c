import { Component } from 'react'
import { View } from '@tarojs/components'
import { Slot, str, withWeapp, wxs } from '@/weapp'
import Leaf from './leaf'

const options = {
  properties: { row: Object, options: Object },
  data: { marked: false },
}

const count = wxs(require('./count.wxs.js'))

@withWeapp(options, { type: 'component', path: 'pages/renders/row' })
export default class Row extends Component {
  render() {
    const { marked, row } = this.data
    return (
      <View>
        {str(marked)} {str(row?.name)} row{str(row?.id)}={str(count?.(row?.id))};
        <Leaf name={str`leaf${row?.id}`} />
        <Slot />
      </View>
    )
  }
}
