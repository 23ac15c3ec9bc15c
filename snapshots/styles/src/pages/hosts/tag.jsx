import { Component } from 'react'
import { Text } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'
import styles from './tag.module.css'

const options = {
  externalClasses: ['text-class'],
  properties: { text: String },
}

@withWeapp(options, { type: 'component', path: 'pages/hosts/tag', styles })
export default class Tag extends Component {
  render() {
    const { text } = this.data
    return <Text className="text text-class">{str(text)}</Text>
  }
}
