import { View } from '@tarojs/components'
import { componentOf, defineComponent, str, withWeapp } from '@/weapp'

const options = defineComponent({ properties: { online: String } })

@withWeapp(options, { type: 'component', path: 'lamp' })
export default class Lamp extends componentOf(options) {
  render() {
    const { online } = this.data
    return <View>{str(online)}</View>
  }
}
