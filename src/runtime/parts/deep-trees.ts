import { hooks as taroHooks } from '@tarojs/shared'
import type { Bag } from '../core/types'
import { elementById } from '../platform'

// Below `baseLevel`, Taro continues a tree inside a native component, which queries and forms do not enter unasked.
taroHooks.tap('modifyRecursiveComponentConfig', (config: Bag, { isCustomWrapper }: Bag) => {
  if (isCustomWrapper) return config
  if (process.env.TARO_ENV === 'weapp') config.behaviors = ['wx://form-field-group', 'wx://form-field-button']
  config.methods.holdMove = () => {}
  config.attached = function (this: Bag) {
    const element = elementById(this.data.i.sid)
    if (element) element.$container = this
  }
  return config
})
