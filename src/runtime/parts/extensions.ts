import { mergeInternalComponents } from '@tarojs/shared'
import type { Handler } from '../core/events'
import { hooks } from '../core/hooks'
import type { Bag } from '../core/types'
import { drawnProps } from '../core/values'

/** config/elements.json, which the build reads too. */
interface Elements {
  /** Attributes and events to add to Taro's templates, by component. */
  additions: Record<string, Record<string, string>>
  /** The events that each tag's template can catch. */
  catches: Record<string, string[]>
  /** The tags on which data turns `catchMove` on and off. */
  switchesCatchMove: string[]
  /** The `data-*` attributes that style sheets select by. */
  selectedData: string[]
}

const TAP_PROPS = ['onClick', 'onClickCapture', 'onTap', 'onTapCapture']

const isCatching = (handler?: Handler | Handler[]): boolean =>
  Array.isArray(handler) ? handler.some(isCatching) : handler?.binding === 'catch' && Boolean(handler.method)

export function extendElements({ additions, catches, switchesCatchMove, selectedData }: Elements): void {
  // Attributes travel under aliases made from this table, so it must equal the build's.
  mergeInternalComponents(additions)
  hooks.nativeProps.push((node, native: Bag) => {
    const { tag, props } = node
    if (process.env.TARO_ENV === 'weapp' && 'catchMove' in native && switchesCatchMove.includes(tag!)) {
      native.holdsMove = Boolean(native.catchMove)
      delete native.catchMove
    }
    if (process.env.TARO_ENV === 'h5' || !catches[tag!]) return
    for (const event of catches[tag!]) {
      const flag = event === 'tap' ? TAP_PROPS.some((name) => isCatching(props[name])) : native.catchMove
      if (flag || `catch${event}` in drawnProps(node)) native[`catch${event}`] = Boolean(flag)
    }
  })
  if (!selectedData.length) return
  // Taro does not put `data-*` on screen, so sheets select by these classes.
  hooks.nativeProps.push(({ props }, native: Bag) => {
    for (const name of selectedData) {
      if (props[name] == null) continue
      const value = String(props[name]).replace(/[^\w-]/g, (letter) => `_${letter.charCodeAt(0)}`)
      native.className = `${native.className ?? ''} ${name} ${name}--${value}`.trim()
    }
  })
}
