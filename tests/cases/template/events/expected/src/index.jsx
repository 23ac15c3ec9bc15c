import { Input, View } from '@tarojs/components'
import { bind, bindCatch, bindMut, componentOf, definePage, withWeapp } from '@/weapp'
import Card from './card'

const options = definePage.loose({})

@withWeapp(options, { type: 'page', path: 'index' })
export default class IndexPage extends componentOf(options) {
  render() {
    const { name } = this.data
    return (
      <>
        <View
          onClick={bind('open')}
          onTouchStartCapture={bindCatch('hold')}
          onLongPress={bindMut(name)}
        />
        <View onClick={[bind('first'), bindCatch('second')]} />
        {/* TODO(taroize/long-tap): longtap becomes longpress, so a tap event no longer follows a long press. */}
        <View onLongPress={bind('hold')} onCustomPicked={bind('heardFromInside')} />
        <Input onInput={bind('type')} onTouchStart={bind('touch')} />
        <Card onRowPicked={bind('pick')} onTap={bind('open')} />
        <View onClick={bindCatch()} />
      </>
    )
  }
}
