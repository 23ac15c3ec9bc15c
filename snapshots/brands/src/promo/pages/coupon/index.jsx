import { Component } from 'react'
import { Image, View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'page', path: 'promo/pages/coupon/index' })
export default class CouponPage extends Component {
  render() {
    return (
      <>
        <View className="title">Spring coupon</View>
        <Image src="/promo/images/ticket.png" />
      </>
    )
  }
}
