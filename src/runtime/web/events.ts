// Carries events from the browser to the runtime, which takes them through the template's tree itself.
import type { Data } from '../core/author-types'
import type { NativeTarget } from '../core/native-types'
import type { Listener, NativeEvent } from '../core/event-types'
import type { TreeNode } from '../core/types'
import { copy } from '../core/copies'
import type { WebNode } from './nodes'

/** The runtime has one listener for each type. */
const listeners: Record<string, Listener> = {}
const typesOf = new WeakMap<TreeNode, Set<string>>()

/** Whether the template binds an event on this node. */
export const hears = (node: TreeNode, type: string): boolean => Boolean(typesOf.get(node)?.has(type))

export function addListener(node: TreeNode, type: string, listener: Listener): void {
  listeners[type] = listener
  typesOf.set(node, (typesOf.get(node) ?? new Set<string>()).add(type))
}

/** An event's `detail`, and any other fields of its kind. */
export type OwnFields = Data & { detail: Data }

function eventAt(element: HTMLElement, type: string, fields: OwnFields, stop?: NativeEvent['stop']): NativeEvent {
  const common = {
    type,
    timeStamp: Math.round(performance.now()),
    target: element as NativeTarget,
    currentTarget: element as NativeTarget,
  }
  return { fields: { ...common, ...fields }, target: element, currentTarget: element, occurrence: {}, stop }
}

/** Starts an event at an element. `stop` learns which node caught it. */
export function send(element: HTMLElement, type: string, fields: OwnFields, stop?: NativeEvent['stop']): void {
  listeners[type]?.({ prepared: eventAt(element, type, fields, stop) })
}

/** An event of a built-in component that the runtime draws. */
export function emit(node: WebNode, type: string, detail: Data = {}): void {
  if (node.element && hears(node, type)) send(node.element, type, { detail })
}

function detailOf({ type, detail, target }: CustomEvent): Data {
  const image = (target as Element).querySelector('img')
  if (!/IMAGE/.test((target as Element).tagName) || !image) return copy(detail) ?? {}
  if (type === 'error') return { errMsg: `GET ${image.src} failed` }
  return { width: image.naturalWidth, height: image.naturalHeight }
}

export function readEvent(raw: { prepared?: NativeEvent }, type: string): NativeEvent | undefined {
  if (raw.prepared) return raw.prepared
  // The events of Taro's components bubble, and WeChat's do not.
  if (!(raw instanceof CustomEvent) || raw.target !== raw.currentTarget) return undefined
  return eventAt(raw.target as HTMLElement, type, { detail: detailOf(raw) })
}

// At the window, the `error` of one of Taro's components would pass for an uncaught one and reach `App.onError`.
document.addEventListener('error', (event) => event instanceof CustomEvent && event.stopPropagation())
