// Which writes wake a data observer.
import type { Path } from './author-types'
import { parsePath } from './data-paths'

export interface WatchedField {
  path: Path
  deep: boolean
}

/** Reads a key of `observers`, such as `price, goods.**`. */
export const parseFields = (fields: unknown): WatchedField[] =>
  String(fields)
    .split(',')
    .map((text) => {
      const path = parsePath(text.trim())
      const deep = path[path.length - 1] === '**'
      return { path: deep ? path.slice(0, -1) : path, deep }
    })

/** A field sees a change to itself or to a parent; with `**`, to a child too. */
export const sees = (fields: WatchedField[], changed: Path): boolean =>
  fields.some(
    ({ path, deep }) =>
      (deep || changed.length <= path.length) &&
      path.every((key, depth) => depth >= changed.length || String(key) === String(changed[depth])),
  )
