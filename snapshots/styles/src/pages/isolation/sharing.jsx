import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'
import styles from './sharing.module.css'

const options = { options: { styleIsolation: 'shared' } }

@withWeapp(options, { type: 'component', path: 'pages/isolation/sharing', styles })
export default class Sharing extends Component {
  render() {
    return (
      <View className="from-app from-page from-isolated from-applied from-sharing">sharing</View>
    )
  }
}
