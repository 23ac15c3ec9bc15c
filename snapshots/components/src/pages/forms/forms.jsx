import { Component } from 'react'
import { Form, Input } from '@tarojs/components'
import { bind, withWeapp } from '@/weapp'
import Rating from './rating'
import Address from './address'
import SearchBox from './search-box'
import SendButton from './send-button'

const options = {
  submit({ detail }) {
    this.submitted = detail.value
  },
}

@withWeapp(options, { type: 'page', path: 'pages/forms/forms' })
export default class FormsPage extends Component {
  render() {
    return (
      <Form onSubmit={bind('submit')}>
        <Input name="remark" value="none" />
        <Rating name="stars" />
        <Address />
        <SearchBox />
        <SendButton />
      </Form>
    )
  }
}
