import { Component } from 'react'
import { withWeapp } from '@/weapp'
import NamedBox from './named-box'
import styles from './hosts.module.css'

const options = {}

@withWeapp(options, { type: 'page', path: 'pages/hosts/hosts', styles })
export default class HostsPage extends Component {
  render() {
    return (
      <>
        <NamedBox id="box" className="wide" prop-className="given" />
        <NamedBox size="8px" />
      </>
    )
  }
}
