import { View } from '@tarojs/components'
import { bind, bindCatch, str, wxs } from '@/weapp'
import { renderBadge } from './badges.template'

const format = wxs(require('./format.wxs.js'))

export function renderCard({ title, price } = {}) {
  return (
    <>
      {str(title)}:{str(format.price(price))}
      {renderBadge({ label: title })}
    </>
  )
}

export function renderBuyButton({ id } = {}) {
  return (
    <View className="row" onClick={bind('open')}>
      <View className="buy" onClick={bindCatch('buy')} data-id={id}>
        Buy
      </View>
    </View>
  )
}
