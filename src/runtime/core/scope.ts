import { Fragment, type ReactNode } from 'react'
import type { Callback, Data, Instance, Lifetime, Path, Untyped } from './author-types'
import { fail } from './failures'
import { hooks } from './hooks'
import { outputOf } from './places'
import { afterShown, invalidate } from './scheduler'
import { createNode, syncChildren } from './tree'
import type { Change, Definition, Scope, ScopeState, Settings, Sheet, TreeNode } from './types'
import { copy, SCOPE, snapshot, stored } from './copies'
import { parsePath, writePath } from './data-paths'
import { guard, reportError } from './errors'
import { isObject } from './values'

/** What every `this` in the author's code inherits. The parts add to it. */
export const instanceMethods: Record<string, (this: Instance, ...args: Untyped[]) => unknown> = {
  setData(patch?: Data, callback?: Callback) {
    const scope = scopeOf(this)
    scope.setData(patch ?? {})
    if (typeof callback === 'function') afterShown(scope.page.nativePage, () => callback.call(this))
  },
  groupSetData(callback: Callback) {
    callback.call(this)
  },
}

type Marked = { [SCOPE]?: () => Scope }

/** The scope behind an instance, and undefined for any other value. A proxy or an heir of an instance counts as it. */
export const scopeOf = (instance: unknown): Scope => (instance as Marked | undefined)?.[SCOPE]?.() as Scope

/** The mark is a function, because reactive libraries wrap each object that is read through their proxies. */
function markAs(scope: Scope, holder: object): void {
  Object.defineProperty(holder, SCOPE, { value: () => scope, configurable: true })
}

/** Whether `other` is a proxy of the data. The mark does not stay, since a watcher may list all keys of the data. */
function showsThrough(data: object, other: object): boolean {
  const mark = Symbol()
  Reflect.defineProperty(data, mark, { configurable: true })
  const shows = mark in other
  Reflect.deleteProperty(data, mark)
  return shows
}

const prototypes = new WeakMap<Definition, Definition['methods']>()

/** Each definition has its own, so a patch of one page's prototype leaves the others alone. */
function prototypeOf(definition: Definition): Definition['methods'] {
  if (!prototypes.has(definition)) {
    const { prototype } = function Instance() {}
    prototypes.set(definition, Object.assign(Object.setPrototypeOf(prototype, instanceMethods), definition.methods))
  }
  return prototypes.get(definition)!
}

/** A page's methods keep their `this` when they are passed around. Unlike `bind`, this keeps their members too. */
function bindMethods(scope: Scope, prototype: Definition['methods']): void {
  const { instance, definition } = scope
  for (const [name, method] of Object.entries(definition.methods)) {
    if (typeof method !== 'function') continue
    instance[name] = new Proxy(method, {
      apply: (_, self, args) => prototype[name].apply(scopeOf(self) === scope ? self : instance, args),
    })
  }
}

export class LivingScope implements Scope {
  instance: Instance
  data: Data
  viewData: Data
  root: TreeNode
  host: Scope['host'] = undefined
  page: Scope
  path: string
  sheets: Sheet[]
  changes: Change[] = []
  rendering: Change[] = []
  held = 0
  restyled = false
  knownClasses: Scope['knownClasses'] = undefined
  display: Scope['display'] = undefined
  nativePage: Scope['nativePage'] = undefined
  state: ScopeState = {}
  private content: ReactNode = null
  private updating = false
  private mirroring = false
  private queued: 'render' | 'sync' | undefined = undefined

  constructor(
    public definition: Definition,
    public settings: Settings,
    private render: () => ReactNode,
  ) {
    this.page = this
    this.path = settings.path ?? ''
    this.sheets = ([] as Sheet[]).concat(settings.styles ?? [])
    this.root = createNode(Fragment, null, this, null)
    this.viewData = {}
    const data = snapshot(definition.data)
    this.data = data
    for (const key in data) if (!this.isPure(key)) this.viewData[key] = snapshot(data[key], stored)

    const prototype = prototypeOf(definition)
    this.instance = Object.assign(Object.create(prototype), copy(definition.fields), { data, is: this.path })
    if (!('properties' in this.instance)) this.instance.properties = data
    if (definition.type === 'page') bindMethods(this, prototype)
    markAs(this, this)
    markAs(this, this.instance)
  }

  isPure(name: string): boolean {
    const pattern = this.settings.pureDataPattern ?? this.definition.options.pureDataPattern
    return Boolean(pattern) && new RegExp(pattern!).test(name)
  }

  setData(patch: Data): void {
    for (const key of Object.keys(patch)) this.write(parsePath(key), patch[key])
    this.commit()
  }

  write(path: Path, value: unknown, fromOwner = false): void {
    const name = path[0] as string
    const { data } = this
    const previous = path.length === 1 ? data[name] : undefined
    if (path.length === 1 && hooks.coerce) value = hooks.coerce(this, name, value)
    if (!this.isPure(name)) writePath(this.viewData, path, fromOwner ? value : snapshot(value, stored), stored)
    if (fromOwner) value = copy(value)
    writePath(data, path, value)
    if (this.instance.data !== data) this.mirror(path, value)
    this.changes.push({ path, value, previous, fromOwner })
  }

  /** Repeats a write on an object that the author has assigned to `this.data`, unless that is a proxy of the data. */
  private mirror(path: Path, value: unknown): void {
    const replacement: unknown = this.instance.data
    // Its setters may call `setData` in turn.
    if (this.mirroring || !isObject(replacement) || showsThrough(this.data, replacement)) return
    this.mirroring = true
    try {
      writePath(replacement, path, value)
    } finally {
      this.mirroring = false
    }
  }

  commit(): void {
    if (this.held) return
    hooks.observe?.(this)
    const changes = this.changes.splice(0)
    this.rendering = this.rendering.concat(changes)
    this.update()
    if (hooks.changed) for (const change of changes) hooks.changed(this, change)
  }

  update(work: 'render' | 'sync' = 'render'): void {
    if (this.queued !== 'render') this.queued = work
    // A child may call `setData` on this scope from inside the update.
    if (this.updating) return
    this.updating = true
    if (work === 'render' && this.state.failure) this.state.failure = undefined
    try {
      for (let round = 0; this.queued; round++) {
        if (round === 100) throw new Error(`${this.path} keeps updating itself`)
        const rendersAgain = this.queued === 'render'
        this.queued = undefined
        this.knownClasses = new Map()
        if (rendersAgain) this.content = this.render()
        if (syncChildren(this.root, this.content)) {
          this.root.output = outputOf(this.root.children)
          invalidate(this.display)
        }
      }
    } catch (error) {
      fail(this, error)
    }
    this.updating = this.restyled = false
    this.knownClasses = undefined
    this.rendering = []
  }

  call(callback: Callback | string | undefined, ...args: unknown[]): unknown {
    const { instance, definition } = this
    return guard(typeof callback === 'string' ? instance[callback] : callback, instance, args, (error) => {
      definition.lifetimes.error?.forEach((listener) => guard(listener, instance, [error]))
      reportError(error)
    })
  }

  lifetime(name: Lifetime): void {
    this.definition.lifetimes[name]?.forEach((listener) => this.call(listener))
  }
}
