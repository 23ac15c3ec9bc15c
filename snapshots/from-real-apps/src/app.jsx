import { Component } from 'react'
import { withWeapp } from '@/weapp'

const options = { trace: [] }

@withWeapp(options, { type: 'app' })
export default class MiniProgram extends Component {
  render() {
    return this.props.children
  }
}
