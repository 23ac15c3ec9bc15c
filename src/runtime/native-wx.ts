// Taro takes a file such as native-wx.alipay.ts in its place for another platform.
import type { Bag } from './core/types'

declare const wx: Bag

export const nativeWx: Bag = wx
