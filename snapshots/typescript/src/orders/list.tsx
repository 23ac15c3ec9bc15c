import { Component } from 'react'
import { View } from '@tarojs/components'
import { each, str, withWeapp } from '@/weapp'
import type { Line } from '../models/types'

const lines = [{ name: 'cake', cents: 500 }] satisfies Line[]

const options = { data: { lines } }

export {}

@withWeapp(options, { type: 'page', path: 'orders/list' })
export default class ListPage extends Component {
  render() {
    const { lines } = this.data
    return each(lines, (item) => <View key={item?.name}>{str(item?.name)}</View>)
  }
}
