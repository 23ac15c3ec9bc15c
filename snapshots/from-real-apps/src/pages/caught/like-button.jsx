import { Component } from 'react'
import { View } from '@tarojs/components'
import { bindCatch, str, withWeapp } from '@/weapp'

const note = require('../../utils/note')

const options = {
  properties: { label: String },
  methods: { like: () => note('like inside') },
}

@withWeapp(options, { type: 'component', path: 'pages/caught/like-button' })
export default class LikeButton extends Component {
  render() {
    const { label } = this.data
    return label ? (
      <View>{str(label)}</View>
    ) : (
      <View key="else-1" onClick={bindCatch('like')}>
        Component
      </View>
    )
  }
}
