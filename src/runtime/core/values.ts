import type { Data } from './author-types'

export const isObject = (value: unknown): value is Data => typeof value === 'object' && value !== null

/** Resolves `request` against the file `from`, to a path from the app's root. */
export function resolvePath(from: string, request: string): string {
  const folders = request[0] === '/' ? [] : from.split('/').slice(0, -1)
  for (const name of request.split('/')) {
    if (name === '..') folders.pop()
    else if (name && name !== '.') folders.push(name)
  }
  return folders.join('/')
}

/** A picture's path, which may be relative to the page or component at `from`. */
export const mediaUrl = <Url>(url: Url, from: string): Url | string =>
  url && typeof url === 'string' && !/^([\w+.-]+:|\/)/.test(url) ? `/${resolvePath(from, url)}` : url

/** React would throw, and Taro would then blank the page. WeChat prints such a value. */
export function objectAsText(value: object): string {
  console.error(`Objects are not valid as a React child (found: object with keys {${Object.keys(value)}}).`)
  return String(value)
}
