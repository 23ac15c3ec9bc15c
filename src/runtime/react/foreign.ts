// Nodes for all that a converted template does not hold until somebody edits it: hand-written components, React's own
// such as a provider, portals, and the elements of libraries.
import { createElement, Fragment, type ReactNode, type ReactPortal } from 'react'
import { eventOfTitle, HOST_TAG_PROP, nameIn } from '../contract'
import { AUTHOR, writing } from '../core/author'
import { classesOf } from '../core/classes'
import { forwardRef } from '../core/elements'
import { callDirectly, type Handler, isHandler } from '../core/handlers'
import { hooks } from '../core/hooks'
import { describeNode, marksOf, refOf, stateOf } from '../core/nodes'
import { outputOf } from '../core/places'
import { createNode, syncChildren, syncFragment, syncNode } from '../core/tree'
import type { Jsx, NodeType, Props, Sync, TreeNode } from '../core/types'
import { warnOnce } from '../core/errors'
import { isObject } from '../core/values'
import { fitRawProps, isHtml, tagOf } from '../platform'
import { adopt, kindOf } from './adopt'
import { createIsland, IslandContext, refresh } from './island'
import { lend, standInFor } from './lending'

/** A component that calls `onChange({ detail })` has stood in for `triggerEvent`, so the event gets the rest. */
function completed(event: unknown, node: TreeNode, prop: string): unknown {
  if (!isObject(event) || !('detail' in event) || 'currentTarget' in event) return event
  const target = describeNode(node)
  const type = eventOfTitle(prop.replace(/^on/, ''))
  return Object.assign({ type, timeStamp: Date.now(), target, currentTarget: target, mark: marksOf(node) }, event)
}

/** It stays the same function from one render to the next, so that `memo` holds. */
function callbackFor(node: TreeNode, prop: string): unknown {
  return ((stateOf(node).callbacks ??= {})[prop] ??= (...args: unknown[]) => {
    if (args.length) args[0] = completed(args[0], node, prop)
    const handlers = ([] as Handler[]).concat((node.props[prop] as Handler | undefined) ?? [])
    return handlers.map((handler) => callDirectly(handler, args, node.owner)).pop()
  })
}

/** The props as written, with classes and handlers resolved. */
function foreignProps(node: TreeNode): Props {
  const props: Props = Object.assign({ key: node.serial, ref: refOf(node) }, node.props)
  for (const prop in props) if (isHandler(props[prop])) props[prop] = callbackFor(node, prop)
  if (props.className && !node.inReact) props.className = classesOf(node, props.className)
  return props
}

function keepHandle(this: TreeNode, handle: unknown): void {
  this.state!.handle = handle
  forwardRef(this, handle)
}

function takesRef(type: NodeType): boolean {
  const inner = kindOf(type) === 'memo' ? (type as unknown as Jsx).type : type
  return kindOf(inner) === 'forward_ref' || Boolean((inner as () => void).prototype?.isReactComponent)
}

const syncHandWritten: Sync = (node, previous) => {
  const { owner, type } = node
  const state = stateOf(node)
  if (!previous) {
    state.island = createIsland(owner, node)
    node.children = [createNode(Fragment, null, owner, node), state.island]
  }
  const props = foreignProps(node)
  // What a template holds is born now. What React code holds is born if it is rendered.
  if (!node.inReact) {
    const given = node.children[0] as TreeNode
    const lent = Object.keys(props).filter((prop) => isContent(prop, props[prop]))
    const lists = lent.map((key) => createElement(Fragment, { key, children: props[key] as ReactNode }))
    syncChildren(given, lists)
    lent.forEach((prop, index) => {
      props[prop] = lend(props[prop] as ReactNode, (given.children[index] as TreeNode).children)
    })
    state.lent = lent.includes('children') ? props.children : undefined
  }
  // `selectComponent` gives what a ref would get.
  if (takesRef(type) && !props.ref) props.ref = node.ref ??= keepHandle.bind(node)
  for (const prop in props) {
    const name = nameIn(prop, 'model')
    if (name) warnOnce(`${owner.path}: "${prop}" needs a converted component. Give this one "${name}" and a callback.`)
  }
  refresh(state.island!)
  const component = createElement(adopt(type), props)
  node.output = createElement(IslandContext.Provider, { key: node.serial, value: state.island }, component)
}

/** Children, and a prop that holds a `<SlotContent>`. Any other element is born only if the component renders it. */
const isContent = (prop: string, value: unknown): boolean =>
  prop === 'children' ? isElements(value) : (value as Jsx | undefined)?.type?.$sync === syncFragment

/** Children may also be a function, or any object that the component knows what to do with. */
const isElements = (children: unknown): boolean =>
  Array.isArray(children)
    ? children.every((child) => isElements(child) || (!isObject(child) && typeof child !== 'function'))
    : isObject(children) && '$$typeof' in children

/** React or Taro shows these as they are, around children that are the tree's. */
const syncAround: Sync = (node) => {
  const props = foreignProps(node)
  if (tagOf(node.type)) fitRawProps(props)
  if ('children' in props) {
    syncChildren(node, props.children)
    props.children = outputOf(node.children)
  }
  node.output = createElement(node.type, props)
}

const Fallback = ({ content }: { content: ReactNode }): ReactNode => content

const syncSuspense: Sync = (node) => {
  const { children, fallback } = node.props
  syncChildren(node, [[children], createElement(Fallback, { content: fallback as ReactNode })])
  const [content, waiting] = node.children as TreeNode[]
  node.output = createElement(node.type, { key: node.serial, fallback: waiting.output }, content.output)
}

const Portal = Object.assign((): ReactNode => null, {
  $sync(node: TreeNode) {
    const portal = node.source as unknown as ReactPortal
    syncChildren(node, portal.children)
    node.output = Object.assign({}, portal, { key: String(node.serial), children: outputOf(node.children) })
  },
})

const Iterated = Object.assign((): ReactNode => null, {
  $sync(node: TreeNode) {
    const inner = (node.children[0] as TreeNode | undefined) ?? createNode(Fragment, null, node.owner, node)
    node.children = [inner]
    syncNode(inner, Array.from(node.source as ReactNode[]))
    node.output = inner.output
  },
})

hooks.typeOfOther = (item) => (kindOf(item) === 'portal' ? Portal : Iterated)

hooks.standInFor = standInFor

hooks.syncOf = (node) => {
  const { type, props, inReact } = node
  if (tagOf(type)) {
    node.isResolved ||= HOST_TAG_PROP in props
    const isOwn = !inReact || HOST_TAG_PROP in props || ((AUTHOR in props || !writing.isMarked) && !isHtml(type))
    return isOwn ? undefined : syncAround
  }
  if (typeof type === 'symbol') return type === Symbol.for('react.suspense') ? syncSuspense : syncAround
  return kindOf(type) === 'provider' ? syncAround : syncHandWritten
}
