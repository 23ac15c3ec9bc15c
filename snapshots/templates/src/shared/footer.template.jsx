import { Text } from '@tarojs/components'
import { str } from '@/weapp'

export function renderYear({ year } = {}) {
  return <>{str(year)}</>
}

export function renderFooter({ owner } = {}) {
  return (
    <Text>
      {str(owner)} {renderYear({ year: 2024 })}
    </Text>
  )
}
