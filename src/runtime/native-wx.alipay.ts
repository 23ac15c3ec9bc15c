import { adaptTaro } from './adapter/taro-wx'
import type { Bag } from './core/types'

declare const my: Bag

export const nativeWx: Bag = adaptTaro(my)
