import { Component } from 'react'
import { View } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'
import styles from './isolated.module.css'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/isolation/isolated', styles })
export default class Isolated extends Component {
  render() {
    return (
      <>
        <View className="from-app from-page from-isolated from-applied from-sharing">isolated</View>
        <View className="~from-app ^from-page">borrowing</View>
        <Slot />
      </>
    )
  }
}
