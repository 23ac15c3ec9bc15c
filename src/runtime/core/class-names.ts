import { CLASS_MARKS } from '../contract'
import type { Sheet } from './types'

const MARK = /* @__PURE__ */ new RegExp(`[${CLASS_MARKS}]`)

export function splitClasses(value: unknown): string[] {
  const text = Array.isArray(value) ? value.map((item) => splitClasses(item).join(' ')).join(' ') : String(value ?? '')
  return text.match(/\S+/g) ?? []
}

/** The name in each sheet that has it, each after a space. */
export function scopedNames(sheets: Sheet[], name: string): string {
  let names = ''
  // Names are not parted at a mark on screen, where a hand-written class may have a dot.
  if (MARK.test(name))
    return name
      .split(MARK)
      .map((part) => scopedNames(sheets, part))
      .join('')
  for (const sheet of sheets) if (typeof sheet[name] === 'string') names += ` ${sheet[name]}`
  return names
}
