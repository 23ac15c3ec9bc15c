import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'
import Chip from '../../components/chip'
import firstStyles from '../../styles/first.module.css'
import secondStyles from '../../styles/second.module.css'
import styles from './cascade.module.css'

const options = {}

@withWeapp(options, {
  type: 'page',
  path: 'pages/cascade/cascade',
  styles: [firstStyles, secondStyles, styles],
})
export default class CascadePage extends Component {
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
