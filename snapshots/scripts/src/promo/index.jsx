import { Component } from 'react'
import { View } from '@tarojs/components'
import { getApp, str, withWeapp } from '@/weapp'
import Counter from './counter'

const options = { data: { hasApp: Boolean(getApp({ allowDefault: true })) } }

@withWeapp(options, { type: 'page', path: 'promo/index' })
export default class PromoPage extends Component {
  render() {
    const { hasApp } = this.data
    return (
      <>
        <View>Promotion {str(hasApp)}</View>
        <Counter />
      </>
    )
  }
}
