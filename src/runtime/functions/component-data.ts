// `useData` for a component: its properties are among its data, and observers hear changes to either.
import { useContext, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { Callback, Data, Path, Untyped } from '../core/author-types'
import { PageContext } from '../core/page-context'
import { parseFields, sees, type WatchedField } from '../core/watching'
import { copy, sameInput } from '../core/copies'
import { readPath } from '../core/data-paths'
import { guard } from '../core/errors'
import { createStore, type DataHook, type Store, stores, type Widened, write } from './data'

interface Observer {
  fields: WatchedField[]
  isOfProperty: boolean
  callback: Callback
}

class Watch {
  readonly observers = new Map<object, Observer>()
  given: Data = {}
  private changes: { path: Path; value: unknown; previous: unknown }[] = []
  private isObserving = false

  constructor(private readonly store: Store) {
    const { onWrite } = store
    store.onWrite = (path, previous) => {
      this.changes.push({ path, value: readPath(store.data, path), previous: path.length > 1 ? undefined : previous })
      onWrite?.(path, previous)
    }
    store.onCommit = () => this.commit()
  }

  commit(): void {
    if (this.isObserving) return
    const observers = Array.from(this.observers.values())
    this.isObserving = true
    this.observe(observers.filter(({ isOfProperty }) => !isOfProperty))
    this.isObserving = false
    for (const { path, value, previous } of this.changes.splice(0)) {
      for (const { fields, isOfProperty, callback } of path.length > 1 || value !== previous ? observers : [])
        if (isOfProperty && fields[0].path[0] === path[0]) guard(callback, undefined, [value, previous, path])
    }
  }

  /** What an observer sets joins this update, and may wake others. */
  private observe(observers: Observer[]): void {
    const seen = observers.map(() => 0)
    for (let round = 0; round < 100 && seen.some((count) => count < this.changes.length); round++) {
      observers.forEach(({ fields, callback }, index) => {
        const isDue = this.changes.slice(seen[index]).some(({ path }) => sees(fields, path))
        seen[index] = this.changes.length
        if (isDue)
          guard(
            callback,
            undefined,
            fields.map(({ path }) => readPath(this.store.data, path)),
          )
      })
    }
  }
}

const watches = new WeakMap<object, Watch>()

function watchOf(data: object): Watch {
  if (!watches.has(data)) watches.set(data, new Watch(stores.get(data)!))
  return watches.get(data)!
}

/** `defaults` names the properties. Each takes its value from `props` whenever that changes. */
export function useComponentData<Fields extends object, Properties extends object>(
  initial: Fields,
  defaults: Properties,
  props: Partial<Properties>,
): DataHook<Widened<Fields> & Properties> {
  const pageId = useContext(PageContext)
  const [store] = useState(() => createStore(Object.assign({}, initial, defaults), pageId))
  const watch = watchOf(store.data)
  for (const name in defaults) {
    const value = props[name]
    if (!sameInput(watch.given[name], value)) write(store, [name], copy(value === undefined ? defaults[name] : value))
  }
  watch.given = props
  useLayoutEffect(() => watch.commit())
  return [store.data, store.setData, useSyncExternalStore(store.subscribe, () => store.view)] as DataHook<Untyped>
}

function useWatch(data: object, fields: string, isOfProperty: boolean, callback: Callback): void {
  watchOf(data).observers.set(useRef(), { fields: parseFields(fields), isOfProperty, callback })
}

/** Runs when any of the fields is set, as one of a component's `observers` does. */
export function useObserver(data: object, fields: string, observer: (...values: Untyped[]) => unknown): void {
  useWatch(data, fields, false, observer)
}

/** Runs when the property changes, as its `observer` does. */
export function usePropertyObserver(data: object, name: string, observer: (...values: Untyped[]) => unknown): void {
  useWatch(data, name, true, observer)
}
