// Reads and walks the tree. Nothing here depends on the platform, so a platform's files may import it.
import { camelCase, nameIn, prefixed, type PropKind } from '../contract'
import type { Data } from './author-types'
import type { HostElement, NativeTarget } from './native-types'
import type { Child, Jsx, NativeProps, NodeState, Props, Scope, TreeNode } from './types'
import { copy } from './copies'

const NODE = Symbol('node')
type Marked = HostElement & { [NODE]?: TreeNode }

/** Kept on the element, because a WeakMap with an entry for each slows every garbage collection. */
export const nodeOfElement = {
  get: (element: Marked | null | undefined): TreeNode | undefined => element?.[NODE],
  set: (element: Marked, node: TreeNode): unknown => (element[NODE] = node),
}

export const isNode = (child: Child | undefined): child is TreeNode => typeof child === 'object' && child !== null

export const stateOf = <State extends NodeState>(node: { state?: State }): State => (node.state ??= {} as State)

/** The node's parent, or for the top of a template, the node that shows its component. */
export const holderOf = ({ parent, owner }: TreeNode): TreeNode | undefined => parent ?? owner.host

/** The node's parent, or the place in the same template at which a hand-written component shows it. */
export function parentOf({ parent, owner, state }: TreeNode): TreeNode | null {
  return state?.shownAt?.owner === owner ? state.shownAt : parent
}

export const refOf = ({ source, state }: TreeNode): Jsx['ref'] =>
  (state?.overrides?.ref as Jsx['ref']) ?? (source as Jsx).ref

/** The props that Taro was last given for a node. */
export const drawnProps = (node: TreeNode): NativeProps => (node.output as Jsx | null)?.props ?? {}

/** Calls `listener` whenever the node gets an element. Returns a function that ends this. */
export function onElement(node: TreeNode, listener: () => void): () => void {
  const state = stateOf(node)
  state.elementListeners = [...(state.elementListeners ?? []), listener]
  return () => {
    state.elementListeners = state.elementListeners!.filter((other) => other !== listener)
  }
}

/** What a template gives to a component's property, whose prop has a prefix if its own name means something else. */
export function propertyIn(props: Props, name: string): unknown {
  const prop = prefixed('property', name)
  return props[prop in props ? prop : name]
}

export function collectProps(props: Props, kind: PropKind, into: Data = {}): Data {
  for (const prop in props) {
    const name = nameIn(prop, kind)
    const key = name && camelCase(name)
    if (key && !(key in into)) into[key] = copy(props[prop])
  }
  return into
}

export const idOf = (node: TreeNode): string => String(node.props.id ?? '')

export const datasetOf = (node: TreeNode): Data => collectProps(node.props, 'dataset')

/** The marks of a node and of those around it. The innermost of a name wins. */
export function marksOf(node: TreeNode): Data {
  const marks = {}
  for (let above: TreeNode | null = node; above; above = parentOf(above)) collectProps(above.props, 'mark', marks)
  return marks
}

/** A node as an event's `target`. */
export function describeNode(node: TreeNode, native?: NativeTarget | HostElement | null): Data {
  const { offsetLeft = 0, offsetTop = 0 } = (native ?? {}) as NativeTarget
  return { id: idOf(node), dataset: datasetOf(node), offsetLeft, offsetTop }
}

/** The id and dataset that the author gave to an element, if a converted template drew it. */
export function identityOf(element: HostElement | null): { id: string; dataset: Data } | undefined {
  const node = nodeOfElement.get(element)
  return node && { id: idOf(node), dataset: datasetOf(node) }
}

/** Shows a change to one node that did not come from its template. */
export function redraw(node: TreeNode): void {
  for (let above: TreeNode | null = node; above; above = above.parent) above.dirty = true
  node.owner.update('sync')
}

/** Every node below `node` in the same template, in document order. */
export function descendants(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  const shown = node.state?.shows
  for (const child of shown ? [shown] : node.children) {
    if (!isNode(child) || parentOf(child) !== node) continue
    found.push(child)
    descendants(child, found)
  }
  return found
}

/** `scope` and every component inside it, in the order of attachment. */
export function scopesWithin(scope: Scope, found: Scope[] = []): Scope[] {
  found.push(scope)
  for (const node of descendants(scope.root)) if (node.scope) scopesWithin(node.scope, found)
  return found
}
