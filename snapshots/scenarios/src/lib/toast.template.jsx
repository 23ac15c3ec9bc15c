import { View } from '@tarojs/components'
import { str } from '@/weapp'

export function renderToast({ visible, text } = {}) {
  return visible ? <View className="toast">{str(text)}</View> : null
}
