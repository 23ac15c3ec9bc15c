import { Component } from 'react'
import { View } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {
  options: { virtualHost: true },
  externalClasses: ['class'],
  properties: { style: String },
}

@withWeapp(options, { type: 'component', path: 'pages/hosts/bare' })
export default class Bare extends Component {
  render() {
    const { style } = this.data
    return (
      <View className="class" style={style}>
        virtual
      </View>
    )
  }
}
