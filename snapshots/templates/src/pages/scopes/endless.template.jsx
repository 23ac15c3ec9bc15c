import { Text } from '@tarojs/components'

export function renderEndless() {
  return (
    <>
      <Text>once</Text>
      {/* TODO(taroize/include-cycle): "endless.wxml" includes itself, and is left out here. */}
    </>
  )
}
