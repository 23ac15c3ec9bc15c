import { Component } from 'react'
import { View } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'
import Watcher from './watcher'

const options = {
  data: { size: 1, other: 0 },
}

@withWeapp(options, { type: 'page', path: 'pages/observers/observers' })
export default class ObserversPage extends Component {
  render() {
    const { size, other } = this.data
    return (
      <>
        <Watcher id="watcher" size={size} size-from="size" />
        <View>{str(other)}</View>
      </>
    )
  }
}
