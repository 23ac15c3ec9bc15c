import { Input, LivePusher, Progress, Switch, Video, View } from '@tarojs/components'
import { componentOf, definePage, pathStep, str, withWeapp } from '@/weapp'

const options = definePage.loose({})

@withWeapp(options, { type: 'page', path: 'index' })
export default class IndexPage extends componentOf(options) {
  render() {
    const { name, film, showsControls, isLive, isClosed, count, size, limits, price } = this.data
    return (
      <>
        <Input value={name} value-from="name" maxlength={10} disabled />
        <Video src={film} controls={showsControls ?? false} showProgress={!isLive} />
        <LivePusher fps={30} />
        <Progress color="red" activeColor="red" />
        <View hidden={isClosed} />
        <Switch
          checked={count > 1 && count < limits?.[size]}
          checked-from={['count', `limits${pathStep(size)}`, 'size']}
        />
        <Input value={str`${price || ''} yuan`} value-from="price" />
        <Input
          value={isClosed ? name : price + count}
          value-from={['isClosed', isClosed ? 'name' : 'price', isClosed ? '' : 'count']}
        />
      </>
    )
  }
}
