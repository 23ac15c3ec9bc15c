import { Component } from 'react'
import { View } from '@tarojs/components'
import { str, withWeapp } from '@/weapp'

const options = {
  onLoad({ id, size }) {
    this.setData({ id, size })
  },
}

@withWeapp(options, { type: 'page', path: 'pages/goods/detail/index' })
export default class DetailPage extends Component {
  render() {
    const { id, size } = this.data
    return (
      <View className="title">
        Goods {str(id)} {str(size)}
      </View>
    )
  }
}
