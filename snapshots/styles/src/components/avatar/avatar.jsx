import { Component } from 'react'
import { Image } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = {}

@withWeapp(options, { type: 'component', path: 'components/avatar/avatar' })
export default class Avatar extends Component {
  render() {
    return <Image src="default.png" style="width: 20px; height: 20px" />
  }
}
