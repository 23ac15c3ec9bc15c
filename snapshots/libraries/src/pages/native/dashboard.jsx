import { Component } from 'react'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/native/dashboard' })
export default class Dashboard extends Component {
  render() {
    return <gauge-2 className="heat" value={90} unit="C" />
  }
}
