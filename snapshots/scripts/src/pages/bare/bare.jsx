import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

@withWeapp({}, { type: 'page', path: 'pages/bare/bare' })
export default class BarePage extends Component {
  render() {
    return <View>A page with no script, style or config.</View>
  }
}
