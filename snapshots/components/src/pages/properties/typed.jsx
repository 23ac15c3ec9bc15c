import { Component } from 'react'
import { Text } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = {
  properties: {
    text: String,
    number: Number,
    flag: Boolean,
    object: Object,
    list: Array,
    any: null,
    either: { type: Number, optionalTypes: [String] },
    preset: { type: String, value: 'declared' },
    longName: String,
    key: String,
    ref: String,
    children: String,
  },
  data: { text: 'data loses' },
}

@withWeapp(options, { type: 'component', path: 'pages/properties/typed' })
export default class Typed extends Component {
  render() {
    const { key, ref, children } = this.data
    return (
      <Text>
        {str(key)}
        {str(ref)}
        {str(children)}
      </Text>
    )
  }
}
