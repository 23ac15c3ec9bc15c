import { Component } from 'react'
import { Text } from '@tarojs/components'
import { Slot, withWeapp } from '@/weapp'

const options = { options: { virtualHost: true } }

@withWeapp(options, { type: 'component', path: 'pages/events/ghost' })
export default class Ghost extends Component {
  render() {
    return (
      <>
        <Text>Ghost</Text>
        <Slot />
      </>
    )
  }
}
