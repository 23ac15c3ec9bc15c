import { Component } from 'react'
import { Text } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = {
  properties: {
    amount: {
      type: Number,
      observer(amount) {
        if (amount > 9) this.triggerEvent('limit', 9)
      },
    },
  },
}

@withWeapp(options, { type: 'component', path: 'pages/updates/limited' })
export default class Limited extends Component {
  render() {
    const { amount } = this.data
    return <Text>{str(amount)}</Text>
  }
}
