import { nameIn } from '../contract'
import type { Callback, Data } from '../core/author-types'
import { splitClasses } from '../core/class-names'
import { classesOf } from '../core/classes'
import { hooks } from '../core/hooks'
import type { Api } from '../core/native-types'
import { datasetOf, propertyIn, redraw, stateOf } from '../core/nodes'
import { afterRender } from '../core/scheduler'
import type { NodeState, Props, Scope, TreeNode } from '../core/types'
import { copy, sameInput } from '../core/copies'
import { guard } from '../core/errors'
import { nativeWx } from '../platform'
import { locate } from './locate'
import { selectNodes } from './selectors'

const cssText = (style: unknown): string =>
  typeof style === 'string'
    ? style
    : Object.entries((style ?? {}) as Data)
        .map(
          ([name, value]) => `${name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`,
        )
        .join(';')

/** WXS reads layout at once, which only the view thread can. This gives the latest answer, and asks for the next. */
function measure(node: TreeNode, fields: Data): Data | undefined {
  const answers = (stateOf(node).layout ??= {})
  const question = JSON.stringify(fields)
  afterRender(() => {
    const found = locate(node)
    if (!found) return
    const query = nativeWx.createSelectorQuery().in(found.container)
    query.selectAll(found.selector).fields(fields, (all: Data[]) => (answers[question] = all[found.index]))
    query.exec()
  })
  return answers[question]
}

const NO_RECT = { left: 0, top: 0, right: 0, bottom: 0, width: 0, height: 0 }

/** WeChat's ComponentDescriptor. */
type Descriptor = Record<string, Callback>

/** A component's descriptor answers for its own template, and a plain element's for its owner's. */
function descriptorOf(node: TreeNode, scope: Scope = node.scope ?? node.owner): Descriptor {
  const state = stateOf(node)
  const change = (values: NodeState): Descriptor => {
    Object.assign(state, values)
    redraw(node)
    return descriptor
  }
  const others = (name: string, list: string[] = []): string[] =>
    list.filter((other) => !splitClasses(name).includes(other))
  const selectAll = (selector: string): Descriptor[] => selectNodes(scope, selector).map((found) => descriptorOf(found))
  const descriptor: Descriptor = {
    selectComponent: (selector: string) => selectAll(selector)[0] ?? null,
    selectAllComponents: selectAll,
    setStyle: (style: unknown) => change({ addedStyle: cssText(style) }),
    addClass: (name: string) =>
      change({
        addedClasses: [...others(name, state.addedClasses), ...splitClasses(name)],
        removedClasses: others(name, state.removedClasses),
      }),
    removeClass: (name: string) =>
      change({
        addedClasses: others(name, state.addedClasses),
        removedClasses: [...others(name, state.removedClasses), ...splitClasses(name)],
      }),
    hasClass: (name: string) => currentClasses(node).includes(name),
    getDataset: () => datasetOf(node),
    getState: () => (state.wxsState ??= {}),
    callMethod: (name: string, args?: unknown) =>
      void Promise.resolve(copy(args)).then((detail) => scope.call(name, detail)),
    triggerEvent: (...args: unknown[]) =>
      void Promise.resolve().then(() => (scope.instance.triggerEvent as Api | undefined)?.(...args)),
    requestAnimationFrame: (callback: Callback) => setTimeout(callback, 16),
    setTimeout: (callback: Callback, delay: number) => setTimeout(callback, delay),
    clearTimeout: (timer: number) => clearTimeout(timer),
    getBoundingClientRect: () =>
      (node.element as Partial<Element> | undefined)?.getClientRects?.()[0] ??
      measure(node, { rect: true, size: true }) ??
      NO_RECT,
    getComputedStyle: (computedStyle: string[]) => measure(node, { computedStyle }) ?? {},
  }
  return descriptor
}

function currentClasses({ props, state = {} }: TreeNode): string[] {
  return splitClasses(props.className)
    .filter((name) => !state.removedClasses?.includes(name))
    .concat(state.addedClasses ?? [])
}

const ownerDescriptor = ({ owner }: TreeNode): Descriptor => descriptorOf(owner.host ?? owner.root, owner)
const unguarded = (handler: Callback & { $unguarded?: Callback }): Callback => handler.$unguarded ?? handler

hooks.callWxs = (handler, event, node) =>
  guard(unguarded(handler), undefined, [Object.assign(event, { instance: descriptorOf(node) }), ownerDescriptor(node)])

/** Calls the WXS function of each `change:` whose value is new. */
function observeChanges(node: TreeNode, previous: Props | undefined): void {
  const { props } = node
  for (const prop in props) {
    const name = nameIn(prop, 'observer')
    const observer = props[prop]
    if (!name || typeof observer !== 'function') continue
    const value = propertyIn(props, name)
    const old = previous && propertyIn(previous, name)
    if (previous ? sameInput(old, value) : value === undefined) continue
    // After this update, so that the observer finds the nodes that it makes.
    void Promise.resolve().then(() =>
      guard(unguarded(observer as Callback), undefined, [
        copy(value),
        copy(old),
        ownerDescriptor(node),
        descriptorOf(node),
      ]),
    )
  }
}

hooks.virtualHostProps = observeChanges

hooks.wxsProps = (node, native, previous) => {
  const { state } = node
  if (state?.addedClasses) native.className = classesOf(node, currentClasses(node))
  if (state?.addedStyle) native.style = [cssText(native.style ?? ''), state.addedStyle].filter(Boolean).join(';')
  observeChanges(node, previous)
}
