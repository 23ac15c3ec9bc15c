import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/forum/forum' })
export default class ForumPage extends Component {
  render() {
    return <View className="title">Forum posts</View>
  }
}
