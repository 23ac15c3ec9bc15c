import { Component } from 'react'
import { Navigator, View } from '@tarojs/components'
import { bind, withWeapp } from '@/weapp'
import { renderToast } from '../../lib/toast.template'

const toast = require('../../lib/toast')

const options = {
  save() {
    toast.show('Saved')
  },
}

@withWeapp(options, { type: 'page', path: 'pages/toast/toast' })
export default class ToastPage extends Component {
  render() {
    const { $toast } = this.data
    return (
      <>
        <View className="row" onClick={bind('save')}>
          Save
        </View>
        <Navigator className="row" url="/shop/detail/detail">
          Leave
        </Navigator>
        {renderToast({ ...$toast })}
      </>
    )
  }
}
