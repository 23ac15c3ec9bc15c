import { Component } from 'react'
import { View } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = { properties: { className: String, size: { type: Number, optionalTypes: String } } }

@withWeapp(options, { type: 'component', path: 'pages/hosts/named-box' })
export default class NamedBox extends Component {
  render() {
    const { className, size } = this.data
    return (
      <View>
        {str(className)}
        {str(size)}
      </View>
    )
  }
}
