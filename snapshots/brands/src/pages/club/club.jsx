import { Component } from 'react'
import { Image, View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/club/club' })
export default class ClubPage extends Component {
  render() {
    return (
      <>
        <View className="title">Members club</View>
        <Image src="/pages/club/badge.png" />
      </>
    )
  }
}
