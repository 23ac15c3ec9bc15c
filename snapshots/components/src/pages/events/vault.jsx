import { Component } from 'react'
import { withWeapp } from '@/weapp'

const options = {
  behaviors: ['wx://component-export'],
  data: { secret: 1 },
  export: () => ({ opening: 'nine' }),
}

@withWeapp(options, { type: 'component', path: 'pages/events/vault' })
export default class Vault extends Component {
  render() {
    return null
  }
}
