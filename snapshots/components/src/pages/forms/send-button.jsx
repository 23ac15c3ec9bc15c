import { Component } from 'react'
import { Button } from '@tarojs/components'
import { withWeapp } from '@/weapp'

const options = { behaviors: ['wx://form-field-button'] }

@withWeapp(options, { type: 'component', path: 'pages/forms/send-button' })
export default class SendButton extends Component {
  render() {
    return <Button formType="submit">Send</Button>
  }
}
