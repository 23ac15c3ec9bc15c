import { useState } from 'react'
import { Swiper, SwiperItem, View } from '@tarojs/components'
import { useLoad } from '@tarojs/taro'

export default function IndexPage() {
  const [look, setLook] = useState()

  useLoad((query) => {
    setLook(JSON.parse(query.look))
  })

  return (
    <>
      <View style={{ marginTop: '8rpx', color: 'red' }} />
      <View style={{ width: `${look?.width}%`, flex: `${look?.share ?? ''}` }} />
      <View style="color: red !important" />
      <View style="--gap: 4px" />
      <View style={`top: 0; ${look?.more ?? ''}`} />
      <View style={`background: ${look?.fill ?? ''}; background-size: cover`} />
      <Swiper>
        <SwiperItem style="color: red" />
      </Swiper>
    </>
  )
}
