import { Fragment } from 'react'
import {
  BUBBLING_EVENTS,
  bubbles,
  camelCase,
  CAPTURE_SUFFIX,
  CUSTOM_EVENT,
  eventTitle,
  exactEventTitle,
  prefixed,
} from '../contract'
import { listen, readEvent } from '../platform'
import { asAuthor } from './author'
import type { Callback } from './author-types'
import { callMethod, type Handler, isListener } from './handlers'
import { hooks } from './hooks'
import { describeNode, marksOf, nodeOfElement, parentOf } from './nodes'
import { syncing } from './scheduler'
import type { EventFields, Listener } from './event-types'
import type { NativeProps, TreeNode } from './types'
import { guard } from './errors'

const AROUND_EVENT = new RegExp(`^on|${CAPTURE_SUFFIX}$`, 'g')
const CUSTOM_PROP = new RegExp(`^on${CUSTOM_EVENT}[A-Z-]`)

/** The event that a prop such as `onClickCapture` stands for, in lower case. */
export function eventOfProp(node: TreeNode, prop: string): string {
  const name = prop.replace(AROUND_EVENT, '').toLowerCase()
  return name === 'click' && !node.scope ? 'tap' : name
}

function handlersOf(node: TreeNode, type: string, capture: boolean): (Handler | Callback)[] {
  const phase = capture ? CAPTURE_SUFFIX : ''
  const start = node.scope ? 'on' : `on${CUSTOM_EVENT}`
  const named = [start + eventTitle(type) + phase, start + exactEventTitle(type) + phase]
  let handlers: (Handler | Callback)[] = []
  // Hand-written code spells `longpress` as on a built-in. `onClick` stays the component's own `click`.
  if (node.scope && type !== 'tap' && bubbles(type)) named.push(start + BUBBLING_EVENTS[type] + phase)
  if (node.scope)
    return handlers.concat(...named.map((prop) => (node.props[prop] as Handler | Callback | undefined) ?? []))
  // A stand-in has the props of the node that it shows, and a hand-written component calls its own.
  if (!node.tag) return handlers
  const event = camelCase(type).toLowerCase()
  for (const prop in node.props) {
    const value = node.props[prop]
    if (!isListener(prop, value)) continue
    const isBuiltInEvent = prop.endsWith(CAPTURE_SUFFIX) === capture && eventOfProp(node, prop) === event
    if (isBuiltInEvent || named.includes(prop)) handlers = handlers.concat(value as Handler | Callback)
  }
  return handlers
}

function callHandler({ method, owner }: Handler, event: EventFields, node: TreeNode): unknown {
  if (typeof method !== 'function') return callMethod(owner ?? node.owner, method, [event])
  return hooks.callWxs ? hooks.callWxs(method, event, node) : guard(method, undefined, [event])
}

/** A component may trigger an event as it gets its props, and React takes no new state in the middle of a render. */
function outsideRender(call: () => unknown): void {
  if (syncing.inRender) void Promise.resolve().then(call)
  else call()
}

/** A plain function gets what it would from Taro as well. Returns whether it stopped the event. */
function callPlain(listener: Callback, event: EventFields, node: TreeNode): boolean {
  let isStopped = false
  const detail = node.scope ? undefined : event.detail
  const reactEvent = Object.assign({}, event, {
    target: Object.assign({}, detail, event.target),
    currentTarget: Object.assign({}, detail, event.currentTarget),
    mpEvent: event,
    stopPropagation: () => void (isStopped = true),
    preventDefault() {},
  })
  outsideRender(() => asAuthor(node.owner, () => guard(listener, undefined, [reactEvent])))
  return isStopped
}

/** `model-value` is a path in the owner's data, or else a function that sets it. */
export function writeModel(node: TreeNode, name: string, value: unknown): void {
  const model = node.props[prefixed('model', name)]
  if (typeof model === 'function') outsideRender(() => model(value))
  else if (model) node.owner.setData({ [model as string]: value })
}

type Step = [currentTarget: TreeNode, target: TreeNode]

/** Whether a converted function component drew the node, below the host that a class sees of it. */
const isInFunction = ({ parent }: TreeNode): boolean => Boolean(parent?.isResolved)

/** The nodes that an event passes. Within each template, the target is the node at which the event entered. */
function eventPath(target: TreeNode, composed: boolean, path: Step[] = []): Step[] {
  let slotted = target
  for (let node = target; node.parent; node = parentOf(node)!) {
    if (isInFunction(target) && node.isResolved && !isInFunction(node)) target = node
    path.push([node, target])
    if (node.type !== Fragment) slotted = node
    const { scope } = parentOf(node)!
    const slot = composed && scope && (slotted.state?.shownAt ?? hooks.slotOf?.(slotted, scope))
    if (slot) eventPath(slot, composed, path)
  }
  return path
}

export interface Travel {
  bubbles?: boolean
  composed?: boolean
  capturePhase?: boolean
}

/** Takes an event through the capture and bubble phases. Returns the node that caught it. */
export function dispatch(origin: TreeNode, type: string, fields: EventFields, travel: Travel): TreeNode | undefined {
  const path: Step[] = []
  for (let node: TreeNode | undefined = origin; node; node = travel.composed ? node.owner.host : undefined) {
    eventPath(node, Boolean(travel.composed), path)
  }
  let caught = false
  let mutated = false
  const visit = ([node, target]: Step, capture: boolean): boolean => {
    for (const handler of handlersOf(node, type, capture)) {
      const { binding, method, $handler } = handler as Partial<Handler>
      if (($handler && !method) || (binding === 'mut' && mutated)) continue
      mutated ||= binding === 'mut'
      const event = Object.assign({}, fields, {
        mark: marksOf(target),
        target: describeNode(target, fields.target),
        currentTarget: describeNode(node, node === fields.$heardBy ? fields.currentTarget : node.element),
      })
      const result = $handler ? callHandler(handler as Handler, event, node) : callPlain(handler, event, node)
      hooks.afterEvent?.(node, event, result, !$handler)
      caught ||= $handler ? binding === 'catch' || (typeof method === 'function' && result === false) : Boolean(result)
    }
    return caught
  }
  const captured = travel.capturePhase && [...path].reverse().find((step) => visit(step, true))
  if (captured) return captured[0]
  const bubbling = travel.bubbles ? path : path.slice(0, 1)
  return bubbling.find((step) => visit(step, false))?.[0]
}

const listeners: Record<string, Listener> = {}

/** The first listener that an occurrence reaches dispatches it for all, which is how capture can work. */
function createListener(type: string): Listener {
  const travels = bubbles(type)
  const heard = new Set<unknown>()
  let latest: unknown
  return (raw) => {
    const event = readEvent(raw, type)
    const node = event && nodeOfElement.get(event.currentTarget)
    if (!node) return
    let origin = node
    if (travels) {
      // Two occurrences may have one time stamp. The second shows by reaching a node that has heard the first.
      const repeated = event.occurrence === latest && !heard.has(node.serial)
      if (!repeated) heard.clear()
      heard.add(node.serial)
      latest = event.occurrence
      if (repeated) return
      let element = event.target
      while (element && !nodeOfElement.get(element)) element = element.parentNode
      if (element) origin = nodeOfElement.get(element)!
    }
    const fields = Object.defineProperty(event.fields, '$heardBy', { value: node })
    for (const prepare of hooks.beforeEvent) prepare(node, fields)
    const catcher = dispatch(origin, type, fields, { bubbles: travels, composed: travels, capturePhase: travels })
    if (catcher) event.stop?.(catcher)
  }
}

export function listenForType(node: TreeNode, native: NativeProps, type: string): void {
  listeners[type] ??= createListener(type)
  listen(node, native, type, listeners[type])
}

/** Adds the listener that a handler prop needs. A component's own events never come from the platform. */
export function listenTo(node: TreeNode, native: NativeProps, prop: string): void {
  const type = eventOfProp(node, prop)
  if (node.scope ? bubbles(type) : !CUSTOM_PROP.test(prop)) listenForType(node, native, type)
}
