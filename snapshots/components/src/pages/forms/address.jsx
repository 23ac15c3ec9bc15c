import { Component } from 'react'
import { Input } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = { behaviors: ['wx://form-field-group'] }

@withWeapp(options, { type: 'component', path: 'pages/forms/address' })
export default class Address extends Component {
  render() {
    return <Input className="city" name="city" />
  }
}
