import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'
import Isolated from './isolated'
import Applied from './applied'
import Global from './global'
import Sharing from './sharing'
import Declared from './declared'
import styles from './isolation.module.css'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/isolation/isolation', styles })
export default class IsolationPage extends Component {
  render() {
    return (
      <>
        <View className="from-app from-page from-isolated from-applied from-sharing">page</View>
        <Isolated>
          <View className="from-page from-isolated">slotted</View>
        </Isolated>
        <Applied />
        <Global />
        <Declared />
        <Sharing />
      </>
    )
  }
}
