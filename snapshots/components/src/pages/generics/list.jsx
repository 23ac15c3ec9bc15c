import { Component } from 'react'
import { each, Using, withWeapp } from '@/weapp'
import Row from './dashed'

const options = {}

@withWeapp(options, {
  type: 'component',
  path: 'pages/generics/list',
  components: () => ({ row: Row }),
})
export default class List extends Component {
  render() {
    return each(['x', 'y'], (item) => <Using key={item} generic-tag="row" text={item} />)
  }
}
