import { Component } from 'react'
import { Text } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = { properties: { count: Number } }

@withWeapp(options, { type: 'component', path: 'miniprogram_npm/tiny-ui/badge/index' })
export default class Badge extends Component {
  render() {
    const { count } = this.data
    return <Text>({str(count)})</Text>
  }
}
