import { Component } from 'react'
import { withWeapp } from '@/weapp'
import List from './list'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/generics/section' })
export default class Section extends Component {
  render() {
    return <List generic-row="entry" />
  }
}
