import { Component } from 'react'
import { View } from '@tarojs/components'
import { each, str, withWeapp } from '@/weapp'
import styles from './themes.module.css'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/themes/themes', styles })
export default class ThemesPage extends Component {
  render() {
    return each(3, (item) => (
      <View key={item} className={str`step-${item}`}>
        Step {str(item)}
      </View>
    ))
  }
}
