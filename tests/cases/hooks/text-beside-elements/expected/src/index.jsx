import { useState } from 'react'
import { Icon, Text, View } from '@tarojs/components'
import { useLoad } from '@tarojs/taro'

export default function IndexPage() {
  const [isLive, setIsLive] = useState(false)
  const [status, setStatus] = useState('')

  useLoad(() => {
    setIsLive(true)
    setStatus('playing')
  })

  return (
    <>
      <Text>
        {isLive && <Text>●</Text>}
        {`\n  ${status}\n`}
      </Text>
      <View>
        <Icon type="info" />
        Status: {status}
      </View>
    </>
  )
}
