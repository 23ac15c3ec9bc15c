// A control or a component can change its own value. When `setData` then writes the bound data, the value comes back,
// even if the data is what it was. A prop such as `checked-from="form.agreed"` says which data that is.
import type { Change, Path, TreeNode } from '../core/types'
import { parsePath, readPath } from '../core/values'

const SOURCE_PROP = /^(?:(?!(?:data|mark|model|change|generic|prop)-)(\w+)-from|model-(\w+))$/

const leadsTo = (path: Path, bound: Path): boolean => path.every((key, index) => String(key) === String(bound[index]))

/** In a `<template>` the path starts with `*`, as its data may be any part of its caller's. */
function writes({ path, value }: Change, bound: Path): boolean {
  if (bound[0] !== '*') return leadsTo(path, bound)
  const own = bound.slice(1)
  // A row that lacks the field still resets it.
  const holder = own.length > 1 ? own.slice(0, -1) : own
  return readPath(value, holder) !== undefined || path.some((_, start) => leadsTo(path.slice(start), own))
}

/** The props whose data has been written since the last call for this node. */
export function propsSetAgain(node: TreeNode): string[] {
  const { rendering } = node.owner
  const names: string[] = []
  let changes: Change[] | undefined
  for (const prop in rendering.length ? node.props : undefined) {
    const [, given, model] = (prop.includes('-') && SOURCE_PROP.exec(prop)) || []
    if (!given && !model) continue
    changes ??= rendering.slice(rendering.indexOf(node.state?.lastChange) + 1)
    const bound = parsePath(node.props[prop])
    if (changes.some((change) => writes(change, bound))) names.push(given ?? model)
  }
  if (changes) (node.state ??= {}).lastChange = rendering[rendering.length - 1]
  return names
}
