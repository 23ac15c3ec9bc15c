import { adaptTaro } from './adapter/taro-wx'
import type { Bag } from './core/types'

declare const tt: Bag

export const nativeWx: Bag = adaptTaro(tt)
