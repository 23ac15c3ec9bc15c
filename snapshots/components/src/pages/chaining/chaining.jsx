import { Component } from 'react'
import { withWeapp } from '@/weapp'
import Counter from './counter'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/chaining/chaining' })
export default class ChainingPage extends Component {
  render() {
    return (
      <>
        <Counter step="2" />
        <Counter step="10" />
      </>
    )
  }
}
