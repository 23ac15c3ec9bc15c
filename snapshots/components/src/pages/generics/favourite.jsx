import { Component } from 'react'
import { withWeapp } from '@/weapp'
import Mark from './starred'
import { renderEntry } from './entry.template'

const options = {}

@withWeapp(options, {
  type: 'component',
  path: 'pages/generics/favourite',
  components: () => ({ mark: Mark }),
})
export default class Favourite extends Component {
  render() {
    return renderEntry({ text: 'a' })
  }
}
