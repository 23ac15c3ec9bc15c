import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'
import styles from './chip.module.css'

const options = { externalClasses: ['custom-class'] }

@withWeapp(options, { type: 'component', path: 'components/chip', styles })
export default class Chip extends Component {
  render() {
    return <View className="chip custom-class">chip</View>
  }
}
