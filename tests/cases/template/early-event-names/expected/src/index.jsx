import { Input, View } from '@tarojs/components'
import { bind, componentOf, definePage, withWeapp } from '@/weapp'
import Lamp from './lamp'

const options = definePage({})

@withWeapp(options, { type: 'page', path: 'index' })
export default class IndexPage extends componentOf(options) {
  render() {
    return (
      <>
        <View onClick={bind('open')} />
        <Input onInput={bind('type')} />
        <Lamp online="yes" onChange={bind('change')} onTap={bind('open')} />
      </>
    )
  }
}
