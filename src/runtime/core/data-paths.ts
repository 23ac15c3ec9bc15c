import { needs } from '../needs'
import type { Data, Path } from './author-types'
import { isObject } from './values'

/** Splits a `setData` path such as `rows[2].name`. */
export function parsePath(text: string): Path {
  if (!needs('data-paths') || !/[.[]/.test(text)) return [text]
  const path: Path = []
  const rest = text.replace(/\[(\d+)\]|((?:\\.|[^.[])+)|\./g, (_, index?: string, name?: string) => {
    if (index) path.push(Number(index))
    else if (name) path.push(name.replace(/\\(.)/g, '$1'))
    return ''
  })
  if (rest) throw new Error(`Only digits may stand inside [] in the data path "${text}"`)
  return path
}

export const readPath = (data: unknown, path: Path): unknown =>
  path.reduce((value, key) => (value as Data | undefined)?.[key], data)

/** Sets a value and makes its missing parents. With `record`, parents are replaced by copies and not changed. */
export function writePath(data: Data, path: Path, value: unknown, record?: WeakSet<object>): void {
  const last = path.length - 1
  for (let depth = 0; needs('data-paths') && depth < last; depth++) {
    const wantsArray = typeof path[depth + 1] === 'number'
    const key = path[depth]
    const parent = data[key]
    // A sound parent is not assigned again, since the author may be watching it with a setter.
    if (!isObject(parent) || Array.isArray(parent) !== wantsArray) data[key] = wantsArray ? [] : {}
    else if (record) data[key] = Array.isArray(parent) ? parent.slice() : Object.assign({}, parent)
    data = data[key] as Data
    if (needs('data-watchers')) record?.add(data)
  }
  data[path[last]] = value
}
