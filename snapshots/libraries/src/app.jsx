import { Component } from 'react'
import { withWeapp } from '@/weapp'

require('./miniprogram_npm/page-tracker/index')

const options = { globalData: { shop: 'Tea House' } }

@withWeapp(options, { type: 'app' })
export default class MiniProgram extends Component {
  render() {
    return this.props.children
  }
}
