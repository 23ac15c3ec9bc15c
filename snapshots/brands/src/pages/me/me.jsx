import { Component } from 'react'
import { Switch } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/me/me' })
export default class MePage extends Component {
  render() {
    return <Switch checked color="#2f6b4f" />
  }
}
