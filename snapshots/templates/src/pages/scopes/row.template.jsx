import { Text } from '@tarojs/components'
import { str } from '@/weapp'

export function renderRow({ owner, index, format, item } = {}) {
  return (
    <Text>
      {str(owner)}
      {str(index)}={str(format?.price?.(item))},
    </Text>
  )
}
