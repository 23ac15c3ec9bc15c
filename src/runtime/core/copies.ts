// Data is copied on its way to the view, as on WeChat.
import { needs } from '../needs'
import type { Data } from './author-types'
import { isObject } from './values'

/** Marks the runtime's own objects, which are never copied: the author's `this`, and the scope behind it. */
export const SCOPE = Symbol('scope')

/** A React element is not, since it never changes and leads to all of React's state. */
function isPlain(value: object): boolean {
  if ('$$typeof' in value) return false
  const prototype = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** `map`, for holes too. `Array.from` would go through an iterator. */
export function mapAll<Result>(list: unknown[], change: (item: unknown, index: number) => Result): Result[] {
  const results: Result[] = []
  for (let index = 0; index < list.length; index++) results.push(change(list[index], index))
  return results
}

function copyMembers(value: Data, copyMember: (member: unknown) => unknown): object {
  if (Array.isArray(value)) return mapAll(value, copyMember)
  const result: Data = {}
  for (const key of Object.keys(value)) result[key] = copyMember(value[key])
  return result
}

/** Copies arrays and plain objects deeply. Other values are shared. */
export function copy<T>(value: T): T {
  return isObject(value) && (Array.isArray(value) || isPlain(value)) ? (copyMembers(value, copy) as T) : value
}

/**
 * Copies data as WeChat does for the view, and adds each copy to `record`. An instance of a class becomes a plain object
 * with its own fields. Maps, buffers and the browser's objects are shared.
 */
export function snapshot<T>(data: T, record?: WeakSet<object>): T {
  let instances: Map<object, unknown> | undefined
  function recorded(result: object): object {
    if (needs('data-watchers')) record?.add(result)
    return result
  }
  function visit(value: unknown): unknown {
    if (!isObject(value)) return value
    if (Array.isArray(value) || isPlain(value)) return recorded(copyMembers(value, visit))
    if (value instanceof Date) return new Date(+value)
    if (SCOPE in value || '$$typeof' in value || Object.prototype.toString.call(value) !== '[object Object]')
      return value
    instances ??= new Map()
    if (instances.has(value)) return instances.get(value)
    // While its members are copied, an instance that leads back to itself stands for itself.
    instances.set(value, value)
    const copied = recorded(copyMembers(value, visit))
    instances.set(value, copied)
    return copied
  }
  return visit(data) as T
}

/** Objects that came through `setData`. They never change, so a new one means new data. */
export const stored = /* @__PURE__ */ new WeakSet<object>()

/** Data is compared by identity, and what a template builds anew each time by content. */
export function sameInput(before: unknown, after: unknown): boolean {
  if (Object.is(before, after)) return true
  if (!isObject(before) || !isObject(after) || stored.has(after) || before.constructor !== after.constructor)
    return false
  if (!Array.isArray(after) && after.constructor !== Object) return after instanceof Date && +after === +before
  const keys = Object.keys(after)
  return keys.length === Object.keys(before).length && keys.every((key) => sameInput(before[key], (after as Data)[key]))
}
