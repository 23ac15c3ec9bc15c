import { Button, Image, Input, Switch, Text, View } from '@tarojs/components'
import { bind, bindCatch, bindMut, componentOf, definePage, withWeapp } from '@/weapp'

const note = require('../../utils/note')

const noting = (name) => () => note(name)

const options = definePage.loose({
  data: { handler: 'first', count: 1, locked: true },
  outer: noting('outer'),
  inner: noting('inner'),
  outerCapture: noting('outer capture'),
  innerCapture: noting('inner capture'),
  first: noting('first'),
  second: noting('second'),
  type: (event) => note(event.type),
  keep(event) {
    this.event = event
  },
  rebind() {
    this.setData({ handler: this.data.handler === 'first' ? 'second' : '', count: null, locked: false })
  },
})

@withWeapp(options, { type: 'page', path: 'pages/events/events' })
export default class EventsPage extends componentOf(options) {
  render() {
    const { handler, count, locked } = this.data
    return (
      <>
        <View onClick={bind('outer')} onClickCapture={bind('outerCapture')}>
          <View onClick={bind('inner')} onClickCapture={bind('innerCapture')}>
            Phases
          </View>
          <View onClick={bindCatch('inner')}>Caught</View>
          <View onClick={bindCatch()}>Swallowed</View>
          <View>Let through</View>
          <View onClickCapture={bindCatch('innerCapture')}>
            <View onClick={bind('inner')}>Intercepted</View>
          </View>
        </View>
        <View onClick={bindMut('outer')}>
          <View onClick={bind('first')}>
            <View onClick={bindMut('inner')}>Exclusive</View>
          </View>
        </View>
        <View onClick={bind('outer')}>
          <Text onClick={bindCatch(handler)}>Named</Text>
        </View>
        <Button onClick={bind('rebind')}>Rebind</Button>
        <View id="row" mark-row={count} mark-side="outer" data-count={count} onClick={bind('keep')}>
          <Text id="cell" mark-side="inner" mark-cellName="x" data-tags={['a']}>
            Shape
          </Text>
        </View>
        <View onLongPress={bind('type')} onClick={bind('type')}>
          Press
        </View>
        {/* TODO(taroize/long-tap): longtap becomes longpress, so a tap event no longer follows a long press. */}
        <View onLongPress={bind('type')} onClick={bind('type')}>
          Hold
        </View>
        <View onTouchMove={bind('outer')}>
          <View className="mask" onTouchMove={bindCatch('inner')} catchMove>
            Mask
          </View>
          <View
            className="lockable"
            onTouchMove={bindCatch(locked ? 'inner' : '')}
            catchMove={locked ? 'inner' : ''}
          >
            Lockable
          </View>
        </View>
        {/* Taro binds no touches on an input, and no transitions on an image. */}
        <Input id="field" onTouchStart={bind('type')} />
        <Image id="fading" onTransitionEnd={bind('type')} />
        <View onCustomChange={bind('outer')}>
          <Switch id="switch" onChange={bindCatch('inner')} />
        </View>
      </>
    )
  }
}
