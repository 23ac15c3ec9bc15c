import { Component } from 'react'
import { Input } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/forms/search-box' })
export default class SearchBox extends Component {
  render() {
    return <Input name="private" value="unsent" />
  }
}
