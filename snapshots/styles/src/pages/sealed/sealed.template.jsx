import { View } from '@tarojs/components'
import Applied from '../isolation/applied'
import Sharing from '../isolation/sharing'

export function renderSealed() {
  return (
    <>
      <View className="from-app from-page from-sharing">page</View>
      <Applied />
      <Sharing />
    </>
  )
}
