import { Component } from 'react'
import { Text } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = { properties: { text: String } }

@withWeapp(options, { type: 'component', path: 'pages/generics/dashed' })
export default class Dashed extends Component {
  render() {
    const { text } = this.data
    return <Text>-{str(text)}</Text>
  }
}
