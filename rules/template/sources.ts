// The data that a value reads. When `setData` writes any of it, WeChat gives the value again, changed or not.
import { isDeepStrictEqual } from 'node:util'
import type * as t from '@babel/types'
import type { Source, Value } from '../../src/ir/values'
import { TEMPLATE_ROOT } from '../../src/runtime/contract'
import type { Scope } from './context'
import { dataPath } from './expressions'

function operandsOf(node: t.Node): (t.Node | null)[] {
  switch (node.type) {
    case 'MemberExpression':
      return [node.object, node.property]
    case 'CallExpression':
      return node.arguments
    case 'UnaryExpression':
    case 'SpreadElement':
      return [node.argument]
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right]
    case 'ArrayExpression':
      return node.elements
    case 'ObjectExpression':
      return node.properties
    case 'ObjectProperty':
      return [node.value]
    default:
      return []
  }
}

const distinct = (sources: Source[]): Source[] =>
  sources.filter((source, index) => sources.findIndex((other) => isDeepStrictEqual(other, source)) === index)

function ofBranches({ test, consequent, alternate }: t.ConditionalExpression, scope: Scope): Source[] {
  const [yes, no] = [consequent, alternate].map((branch) => distinct(readBy(branch, scope)))
  const longer = yes.length > no.length ? yes : no
  return longer.map((_, index) => ({ test, consequent: yes[index], alternate: no[index] }))
}

function readBy(node: t.Node, scope: Scope): Source[] {
  if (node.type === 'ConditionalExpression') return [...readBy(node.test, scope), ...ofBranches(node, scope)]
  const path = dataPath(node, scope)
  const inner = path ? path.filter((step) => typeof step !== 'string') : operandsOf(node)
  const below = inner.flatMap((each) => (each ? readBy(each, scope) : []))
  if (!path) return below
  return [scope.isTemplate ? [`${TEMPLATE_ROOT}.`, ...path] : path, ...below]
}

export function sourcesOf(value: Value, scope: Scope): Source[] {
  if (value.kind === 'literal') return []
  const parts = value.kind === 'interpolation' ? value.parts : [value]
  return distinct(parts.flatMap((part) => (typeof part === 'string' ? [] : readBy(part.node, scope))))
}
