import { Component } from 'react'
import { Slot, withWeapp } from '@/weapp'
import Menu from './menu'

const options = {}

@withWeapp(options, { type: 'component', path: 'pages/relations/set-menu' })
export default class SetMenu extends Component {
  render() {
    return (
      <Menu>
        <Slot />
      </Menu>
    )
  }
}
