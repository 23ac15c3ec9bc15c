import { Component } from 'react'
import { Text } from '@tarojs/components'
import { str, withWeapp, wxs } from '@/weapp'

const options = { properties: { name: String } }

const count = wxs(require('./count.wxs.js'))

@withWeapp(options, { type: 'component', path: 'pages/renders/leaf' })
export default class Leaf extends Component {
  render() {
    const { name } = this.data
    return (
      <Text>
        ;{str(name)}={str(count?.(name))};
      </Text>
    )
  }
}
