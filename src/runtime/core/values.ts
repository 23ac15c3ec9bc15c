import type { Bag, Callback, Loose, Path, TreeNode } from './types'

export const isObject = (value: unknown): value is Bag => typeof value === 'object' && value !== null

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

/** The props that Taro was last given for a node. */
export const drawnProps = (node: TreeNode): Bag => (node.output as Bag | null)?.props ?? {}

/** Copies arrays and plain objects deeply, and adds each copy to `record`. Other values are shared. */
export function copy<T>(value: T, record?: WeakSet<object>): T {
  if (!isObject(value)) return value
  let result: Loose
  if (Array.isArray(value)) result = Array.from(value, (item) => copy(item, record))
  else {
    const prototype = Object.getPrototypeOf(value)
    if (prototype && Object.getPrototypeOf(prototype)) return value
    result = {}
    for (const key of Object.keys(value)) result[key] = copy((value as Bag)[key], record)
  }
  record?.add(result)
  return result
}

/** Splits a `setData` path such as `rows[2].name`. */
export function parsePath(text: string): Path {
  if (!/[.[]/.test(text)) return [text]
  const path: Path = []
  const rest = text.replace(/\[(\d+)\]|((?:\\.|[^.[])+)|\./g, (_, index?: string, name?: string) => {
    if (index) path.push(Number(index))
    else if (name) path.push(name.replace(/\\(.)/g, '$1'))
    return ''
  })
  if (rest) throw new Error(`Only digits may stand inside [] in the data path "${text}"`)
  return path
}

export const readPath = (data: Loose, path: Path): Loose => path.reduce((value, key) => value?.[key], data)

/** Sets a value and makes its missing parents. With `record`, parents are replaced by copies and not changed. */
export function writePath(data: Bag, path: Path, value: unknown, record?: WeakSet<object>): void {
  const last = path.length - 1
  for (let depth = 0; depth < last; depth++) {
    const wantsArray = typeof path[depth + 1] === 'number'
    let next = data[path[depth]]
    if (!isObject(next) || Array.isArray(next) !== wantsArray) next = wantsArray ? [] : {}
    else if (record) next = wantsArray ? next.slice() : Object.assign({}, next)
    record?.add(next)
    data = data[path[depth]] = next
  }
  data[path[last]] = value
}

/** Resolves `request` against the file `from`, to a path from the app's root. */
export function resolvePath(from: string, request: string): string {
  const folders = request[0] === '/' ? [] : from.split('/').slice(0, -1)
  for (const name of request.split('/')) {
    if (name === '..') folders.pop()
    else if (name && name !== '.') folders.push(name)
  }
  return folders.join('/')
}

/** Throws outside the current call, so that the error is logged and reaches `App.onError`. */
export function reportError(error: unknown): void {
  setTimeout(() => {
    throw error
  })
}

/** As in a mini program, an error in one callback stops nothing else. */
export function guard(
  callback: Callback | undefined,
  self: unknown,
  args: unknown[] = [],
  onError = reportError,
): Loose {
  try {
    return typeof callback === 'function' ? callback.apply(self, args) : undefined
  } catch (error) {
    onError(error)
  }
}
