import type { Callback, Data, Path } from '../core/author-types'
import { hooks } from '../core/hooks'
import { instanceMethods, scopeOf } from '../core/scope'
import type { Definition } from '../core/types'
import { parsePath, readPath } from '../core/data-paths'
import { parseFields, sees, type WatchedField } from '../core/watching'

interface Observer {
  fields: WatchedField[]
  callback: Callback
}

const parsed = new WeakMap<Definition, Observer[]>()

function observersOf(definition: Definition): Observer[] {
  if (!parsed.has(definition)) {
    const parse = ([fields, callback]: [string, Callback]): Observer => ({
      fields: parseFields(fields),
      callback,
    })
    parsed.set(definition, definition.observers.map(parse))
  }
  return parsed.get(definition)!
}

hooks.observe = (scope) => {
  const observers = observersOf(scope.definition)
  const due = new Set<Observer>()
  let seen = 0
  const collect = (): void => {
    for (; seen < scope.changes.length; seen++) {
      for (const observer of observers) if (sees(observer.fields, scope.changes[seen].path)) due.add(observer)
    }
  }
  // What an observer sets joins this update, and may wake other observers.
  scope.held++
  collect()
  for (let round = 0; due.size && round < 100; round++) {
    for (const observer of observers) {
      if (!due.delete(observer)) continue
      scope.call(observer.callback, ...observer.fields.map(({ path }) => readPath(scope.data, path)))
      collect()
    }
  }
  scope.held--
  if (due.size) console.error(`The observers of ${scope.path} keep waking each other.`)
}

// glass-easel's way to gather changes.
Object.assign(instanceMethods, {
  groupUpdates(callback: Callback) {
    const scope = scopeOf(this)
    scope.held++
    try {
      return callback()
    } finally {
      scope.held--
      scope.commit()
    }
  },
  updateData(patch: Data = {}) {
    for (const key of Object.keys(patch)) scopeOf(this).write(parsePath(key), patch[key])
  },
  replaceDataOnPath(path: Path, value: unknown) {
    scopeOf(this).write(path, value)
  },
  spliceArrayDataOnPath(path: Path, index: number | undefined, removed = 0, added: unknown[] = []) {
    const scope = scopeOf(this)
    const list = readPath(scope.data, path) as unknown[]
    list.splice(index === undefined || index < 0 ? list.length : index, removed, ...added)
    scope.write(path, list)
  },
  applyDataUpdates() {
    scopeOf(this).commit()
  },
})
