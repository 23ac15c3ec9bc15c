import { View } from '@tarojs/components'

// TODO(taroize/placeholder): pages/broken/broken shows a notice instead of its content, because pages/broken/broken.js could not be read.
export default function BrokenPage() {
  return (
    <View style={{ padding: 16, color: '#b00020', background: '#fdecea' }}>
      {
        'pages/broken/broken 未能转换，详见 taroize-report。It could not be converted; see taroize-report.'
      }
    </View>
  )
}
