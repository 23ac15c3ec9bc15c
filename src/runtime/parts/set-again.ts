// A control or a component can change its own value. When `setData` then writes the bound data, the value comes back,
// even if the data is what it was. A prop such as `checked-from="form.agreed"` says which data that is,
// and a computed value may have a list of paths there.
import { nameIn, PREFIXES, type PropKind, SOURCE_SUFFIX, TEMPLATE_ROOT } from '../contract'
import type { Path } from '../core/author-types'
import { stateOf } from '../core/nodes'
import type { Change, TreeNode } from '../core/types'
import { parsePath, readPath } from '../core/data-paths'

/** `data-from` and the like only look like sources. */
const OTHER_KINDS: PropKind[] = ['dataset', 'mark', 'observer', 'generic']

/** The name whose data path a prop holds: `value` for `value-from` and `model-value`. */
export function boundBy(prop: string): string | undefined {
  if (!prop.endsWith(SOURCE_SUFFIX) || prop.startsWith(PREFIXES.model)) return nameIn(prop, 'model')
  if (OTHER_KINDS.some((kind) => nameIn(prop, kind))) return undefined
  const bound = prop.slice(0, -SOURCE_SUFFIX.length)
  return nameIn(bound, 'property') ?? bound
}

const leadsTo = (path: Path, bound: Path): boolean => path.every((key, index) => String(key) === String(bound[index]))

/** In a `<template>` the path starts with `*`, as its data may be any part of its caller's. */
function writes({ path, value }: Change, bound: Path): boolean {
  if (bound[0] !== TEMPLATE_ROOT) return leadsTo(path, bound)
  const own = bound.slice(1)
  // A row that lacks the field still resets it.
  const holder = own.length > 1 ? own.slice(0, -1) : own
  return readPath(value, holder) !== undefined || path.some((_, start) => leadsTo(path.slice(start), own))
}

/** In a function component, such a prop holds what `lastSet` gives. */
function setSinceLastRender(node: TreeNode): string[] {
  const props = Object.keys(node.props).filter((prop) => typeof node.props[prop] === 'number' && boundBy(prop))
  if (!props.length) return props
  const { lastSets = node.props } = stateOf(node)
  node.state!.lastSets = node.props
  return props.filter((prop) => lastSets[prop] !== node.props[prop]).map((prop) => boundBy(prop)!)
}

/** The names of the attributes and properties whose data has been written since the last call for this node. */
export function propsSetAgain(node: TreeNode): string[] {
  const { rendering } = node.owner
  const names: string[] = []
  if (node.inReact) return setSinceLastRender(node)
  if (!rendering.length) return names
  let changes: Change[] | undefined
  for (const prop in node.props) {
    const name = boundBy(prop)
    if (!name) continue
    changes ??= rendering.slice(rendering.indexOf(stateOf(node).lastChange!) + 1)
    const paths = [node.props[prop] as string | string[]].flat().map(parsePath)
    if (changes.some((change) => paths.some((bound) => writes(change, bound)))) names.push(name)
  }
  if (changes) stateOf(node).lastChange = rendering[rendering.length - 1]
  return names
}
