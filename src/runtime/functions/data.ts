import { useContext, useState, useSyncExternalStore } from 'react'
import type { Data, Path, Untyped } from '../core/author-types'
import { PageContext } from '../core/page-context'
import { afterShown, schedule } from '../core/scheduler'
import { snapshot, stored } from '../core/copies'
import { parsePath, writePath } from '../core/data-paths'
import { needs } from '../needs'
import { adoptPage } from '../shell'
import type { AnyNames, ValueOf } from '../typed/inferred'

/** `null`, `[]` and `{}` in the first data may come to hold anything. */
export type Widened<Fields> = { [Name in keyof Fields]: ValueOf<Fields[Name], AnyNames> }

export type DataHook<Fields> = [data: Fields, setData: SetData<Fields>, view: Fields]

/** Takes paths such as `rows[2].name` as keys, and calls back once the screen shows the change. */
export type SetData<Fields> = (patch: Partial<Fields> & Record<string, Untyped>, shown?: () => void) => void

export interface Store {
  data: Data
  view: Data
  setData(patch: Data, shown?: () => void): void
  subscribe(listener: () => void): () => void
  /** Hears each write, and then the end of the `setData`. */
  onWrite?(path: Path, previous: unknown): void
  onCommit?(): void
}

export const stores = /* @__PURE__ */ new WeakMap<object, Store>()

export function createStore(initial: object, pageId: string): Store {
  const data = snapshot(initial) as Data
  let render: (() => void) | undefined
  const store: Store = {
    data,
    view: snapshot(initial, stored) as Data,
    setData(patch, shown) {
      for (const key of Object.keys(patch || {})) write(store, parsePath(key), patch[key])
      if (render) render()
      if (needs('screen-callbacks')) schedule()
      if (needs('data-watchers')) store.onCommit?.()
      if (needs('screen-callbacks') && typeof shown === 'function') afterShown(adoptPage(pageId, {}).page, shown)
    },
    subscribe(listener) {
      render = listener
      return () => (render = undefined)
    },
  }
  if (needs('data-watchers')) stores.set(data, store)
  return store
}

export function write(store: Store, path: Path, value: unknown): void {
  const previous = needs('data-watchers') && store.data[path[0]]
  writePath(store.data, path, value)
  store.view = Object.assign({}, store.view)
  writePath(store.view, path, snapshot(value, stored), stored)
  if (needs('data-watchers')) store.onWrite?.(path, previous)
}

/**
 * A page's data, as a mini program keeps it. `data` is one object for the component's life, and is never stale.
 * `view` is what JSX reads: it changes only through `setData`, so a change that code makes to `data` in place stays unseen.
 */
export function useData<Fields extends object>(initial: Fields): DataHook<Widened<Fields>> {
  const pageId = needs('screen-callbacks') ? useContext(PageContext) : ''
  const store = useState(() => createStore(initial, pageId))[0]
  return [store.data, store.setData, useSyncExternalStore(store.subscribe, () => store.view)] as DataHook<Untyped>
}
