import { Component } from 'react'
import { View } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/relations/course' })
export default class Course extends Component {
  render() {
    return (
      <View>
        <Slot />
      </View>
    )
  }
}
