// All that the element tree needs from a mini program platform. Taro takes platform.h5.ts in its place for the web.
import { document, type TaroElement, type TaroEvent } from '@tarojs/runtime'
import { hooks as taroHooks } from '@tarojs/shared'
import type { Data } from './core/author-types'
import './core/native-page'
import type { HostElement, NativeComponent, NativeTarget } from './core/native-types'
import { descendants } from './core/nodes'
import { occurrenceOf, stopAt } from './core/stopping'
import type { EventFields, Listener, NativeEvent } from './core/event-types'
import type { NativeProps, NodeType, Props, TreeNode } from './core/types'
import { fitAttributes } from './jsx/fit'

export { adoptPage, nativePages, nativeWx } from './shell'

export interface MiniElement extends TaroElement {
  /** The native component in which Taro continues a deep tree from this element on. */
  $container?: NativeComponent
  /** The page on the root, and the native component on a `CustomWrapper`. */
  ctx?: NativeComponent
}

/** The event that WeChat gave to Taro. `_type` keeps its name. */
type MiniEvent = EventFields<Data> & { _type: string }

export const TAB_BAR = 'custom-tab-bar/index'
export const elementById = (id: string | undefined): MiniElement | null => document.getElementById(id)

// Taro is about to take the hyphens out of the type.
taroHooks.tap('modifyMpEvent', (event: { type: string; _type?: string }) => {
  event._type ??= event.type
})

/** The tag of a built-in component, or undefined for a React component. */
export const tagOf = (type: unknown): string | undefined => (typeof type === 'string' ? type : undefined)

/** Makes the last changes to an element's props, and returns the React type that shows it. */
export function adaptElement(node: TreeNode, type: NodeType, native: NativeProps): NodeType {
  fitAttributes(node.tag, native)
  return type
}

export function listen(_node: TreeNode, native: NativeProps, type: string, listener: Listener): void {
  native[`on${type}`] = listener
}

/** Returns undefined for an event that the element must not hear. */
export function readEvent(raw: object, _type: string): NativeEvent | undefined {
  const { mpEvent } = raw as { mpEvent: MiniEvent }
  const { target, currentTarget, timeStamp } = mpEvent
  const find = (node?: NativeTarget): HostElement | null => elementById(node?.dataset?.sid ?? node?.id)
  const fields: EventFields<Data> = { type: mpEvent._type, timeStamp, target, currentTarget, detail: mpEvent.detail }
  for (const key in mpEvent) if (key[0] !== '_' && !(key in fields)) fields[key] = mpEvent[key]
  const reached = find(currentTarget)
  // A virtual host has no element, so the event ends at the last one inside it.
  function stop(catcher: TreeNode): void {
    const last = catcher.element ?? descendants(catcher.scope?.root ?? catcher).find((node) => node.element)?.element
    stopAt(raw as TaroEvent, reached!, last ?? reached!)
  }
  return { fields, target: find(target), currentTarget: reached, occurrence: occurrenceOf(raw as TaroEvent), stop }
}

/** Whether a tag is the browser's, and none of WeChat's. */
export const isHtml = (_type: NodeType): boolean => false

/** Edits the props of an element that React shows with no help from the runtime. */
export function fitRawProps(_props: Props): void {}
