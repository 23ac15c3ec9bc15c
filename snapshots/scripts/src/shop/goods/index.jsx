import { Component } from 'react'
import { View } from '@tarojs/components'
import { getApp, str, withWeapp } from '@/weapp'

const options = { data: { prices: require('../prices'), greeting: getApp().greet() } }

@withWeapp(options, { type: 'page', path: 'shop/goods/index' })
export default class GoodsPage extends Component {
  render() {
    const { greeting, prices } = this.data
    return (
      <View>
        {str(greeting)}: tea costs {str(prices?.tea)}
      </View>
    )
  }
}
