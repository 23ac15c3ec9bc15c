import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'
import Chip from '../../components/chip'
import secondStyles from '../../styles/second.module.css'
import firstStyles from '../../styles/first.module.css'

const options = {}

@withWeapp(options, {
  type: 'page',
  path: 'pages/reversed/reversed',
  styles: [secondStyles, firstStyles],
})
export default class ReversedPage extends Component {
  render() {
    return (
      <>
        <View className="contested">contested</View>
        <View className="from-app">overridden</View>
        <Chip customClass="custom" />
      </>
    )
  }
}
