import { Component } from 'react'
import { View } from '@tarojs/components'
import { bind, withWeapp } from '@/weapp'

const options = {
  behaviors: ['wx://form-field'],
  methods: {
    rate() {
      this.setData({ value: 5 })
    },
  },
}

@withWeapp(options, { type: 'component', path: 'pages/forms/rating' })
export default class Rating extends Component {
  render() {
    return <View onClick={bind('rate')}>Rate</View>
  }
}
