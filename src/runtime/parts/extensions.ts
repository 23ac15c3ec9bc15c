import { mergeInternalComponents } from '@tarojs/shared'
import { hooks } from '../core/hooks'
import type { Bag } from '../core/types'

/** config/elements.json, which the build reads too. */
interface Elements {
  /** Attributes and events to add to Taro's templates, by component. */
  additions: Record<string, Record<string, string>>
  /** The `data-*` attributes that style sheets select by. */
  selectedData: string[]
}

export function extendElements({ additions, selectedData }: Elements): void {
  // Attributes travel under aliases made from this table, so it must equal the build's.
  mergeInternalComponents(additions)
  // Taro does not put `data-*` on screen, so sheets select by these classes.
  hooks.nativeProps.push(({ props }, native: Bag) => {
    for (const name of selectedData) {
      if (props[name] == null) continue
      const value = String(props[name]).replace(/[^\w-]/g, (letter) => `_${letter.charCodeAt(0)}`)
      native.className = `${native.className ?? ''} ${name} ${name}--${value}`.trim()
    }
  })
}
