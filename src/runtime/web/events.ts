// Carries events from the browser to the runtime, which takes them through the template's tree itself.
import { BUBBLING } from '../core/events'
import type { Bag, Callback, NativeEvent, TreeNode } from '../core/types'
import { copy } from '../core/values'
import { watchGestures } from './gestures'

/** The runtime has one listener for each type. */
const listeners: Record<string, Callback> = {}
const typesOf = new WeakMap<TreeNode, Set<string>>()

/** Whether the template binds an event on this node. */
export const hears = (node: TreeNode, type: string): boolean => Boolean(typesOf.get(node)?.has(type))

export function listen(node: TreeNode, native: Bag, type: string, listener: Callback): void {
  listeners[type] = listener
  typesOf.set(node, (typesOf.get(node) ?? new Set<string>()).add(type))
  if (BUBBLING.test(type)) watchGestures(type)
  else native[`on${type[0].toUpperCase()}${type.slice(1)}`] = listener
}

function eventAt(element: Element, type: string, fields: Bag, stop?: NativeEvent['stop']): NativeEvent {
  const common = { type, timeStamp: Math.round(performance.now()), target: element, currentTarget: element }
  return { fields: { ...common, ...fields }, target: element, currentTarget: element, occurrence: {}, stop }
}

/** Starts an event at an element. `stop` learns which node caught it. */
export function send(element: Element, type: string, fields: Bag, stop?: NativeEvent['stop']): void {
  listeners[type]?.({ prepared: eventAt(element, type, fields, stop) })
}

/** An event of a built-in component that the runtime draws. */
export function emit(node: TreeNode, type: string, detail: Bag = {}): void {
  if (node.element && hears(node, type)) send(node.element, type, { detail })
}

function detailOf({ type, detail, target }: CustomEvent): Bag {
  const image = (target as Element).querySelector('img')
  if (!/IMAGE/.test((target as Element).tagName) || !image) return copy(detail) ?? {}
  if (type === 'error') return { errMsg: `GET ${image.src} failed` }
  return { width: image.naturalWidth, height: image.naturalHeight }
}

export function readEvent(raw: Bag, type: string): NativeEvent | undefined {
  if (raw.prepared) return raw.prepared
  // The events of Taro's components bubble, and WeChat's do not.
  if (!(raw instanceof CustomEvent) || raw.target !== raw.currentTarget) return undefined
  return eventAt(raw.target as Element, type, { detail: detailOf(raw) })
}

// At the window, the `error` of one of Taro's components would pass for an uncaught one and reach `App.onError`.
document.addEventListener('error', (event) => event instanceof CustomEvent && event.stopPropagation())
