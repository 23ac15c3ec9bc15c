import type { Callback, Data, Untyped } from '../core/author-types'
import { copy } from '../core/copies'
import { isObject } from '../core/values'

export const getRegExp = (pattern = '', flags?: string): RegExp => new RegExp(pattern, flags)
export const getDate = (...args: unknown[]): Date => new Date(...(args as []))

/** In WXS, `value.constructor` is the name of the type. */
export function typeName(value: unknown): string {
  if (value == null) throw new TypeError(`Cannot read "constructor" of ${value}`)
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** A WXS module as a template sees it: its functions get copies of the data, and an error makes the result undefined. */
export function wxs(exported: unknown): Untyped {
  if (!isObject(exported) && typeof exported !== 'function') return exported
  if (typeof exported === 'object' && typeName(exported) !== 'Object') return exported
  const guarded = (owner: unknown, callback: Callback): Callback => {
    const call = (...args: unknown[]): unknown => {
      try {
        return callback.apply(owner, copy(args))
      } catch (error) {
        console.warn('WXS:', String(error))
      }
    }
    return Object.assign(call, { $unguarded: callback })
  }
  if (typeof exported === 'function') return guarded(undefined, exported as Callback)
  const module: Data = {}
  for (const [name, value] of Object.entries(exported)) {
    module[name] = typeof value === 'function' ? guarded(exported, value as Callback) : wxs(value)
  }
  return module
}
