import { Component } from 'react'
import { withWeapp } from '@/weapp'
import Mark from './dashed'
import { renderEntry } from './entry.template'

const options = {}

@withWeapp(options, {
  type: 'component',
  path: 'pages/generics/to-do',
  components: () => ({ mark: Mark }),
})
export default class ToDo extends Component {
  render() {
    return renderEntry({ text: 'a' })
  }
}
