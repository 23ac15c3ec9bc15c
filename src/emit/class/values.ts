// WXML's values as JavaScript.
import type * as t from '@babel/types'
import {
  type DataPath,
  isName,
  isText,
  type LoopVariable,
  type Reference,
  type Source,
  type Value,
} from '../../ir/values'
import { RESERVED_WORDS } from '../../parse/words'
import * as b from '../syntax/builders'
import type { Destination } from './context'

export const localOfData = (name: string): string => (RESERVED_WORDS.has(name) ? `${name}_` : name)

export const localOfVariable = ({ name, isShadowed }: LoopVariable): string =>
  isShadowed || name === 'undefined' ? `${name}_` : localOfData(name)

export function localOf(reference: Reference, to: Destination): string {
  if (reference.kind === 'wxs') return to.wxs(reference.module)
  return reference.kind === 'data' ? localOfData(reference.name) : localOfVariable(reference)
}

const wxsIn = (node: t.Node) => (isName(node) && node.reference.kind === 'wxs' ? node.reference : undefined)

const surelyExists = (node: t.Node): boolean =>
  /^(Array|Object)Expression$|^StringLiteral$/.test(node.type) || Boolean(wxsIn(node)?.module.source)

export const isSurelyFunction = (callee: t.Node): boolean =>
  callee.type === 'MemberExpression' &&
  !callee.computed &&
  Boolean(wxsIn(callee.object)?.functions.has((callee.property as t.Identifier).name))

/** Reading from nothing, and calling it, give undefined as in WXML. */
export function expression(root: t.Expression, to: Destination): t.Expression {
  function property(node: t.ObjectExpression['properties'][0]): t.ObjectProperty | t.SpreadElement {
    if (node.type === 'SpreadElement') return b.spread(visit(node.argument))
    const { key, value } = node as t.ObjectProperty
    const written = visit(value)
    return key.type === 'Identifier' ? b.property(key.name, written) : { ...(node as t.ObjectProperty), value: written }
  }

  function item(node: t.ArrayExpression['elements'][0]): typeof node {
    if (node?.type !== 'SpreadElement') return node && visit(node)
    return b.spread(b.logical(visit(node.argument), '||', b.array([])))
  }

  function visit(node: t.Node): t.Expression {
    if (isName(node)) return b.identifier(localOf(node.reference, to))
    switch (node.type) {
      case 'MemberExpression': {
        const parts = { object: visit(node.object), property: visit(node.property), computed: node.computed }
        if (surelyExists(node.object)) return { type: 'MemberExpression', ...parts }
        return { type: 'OptionalMemberExpression', ...parts, optional: true }
      }
      case 'CallExpression': {
        const parts = { callee: visit(node.callee), arguments: node.arguments.map(visit) }
        if (isSurelyFunction(node.callee)) return { type: 'CallExpression', ...parts }
        return { type: 'OptionalCallExpression', ...parts, optional: true }
      }
      case 'UnaryExpression':
        return { ...node, argument: visit(node.argument) }
      case 'BinaryExpression':
      case 'LogicalExpression':
        return { ...node, left: visit(node.left), right: visit(node.right) }
      case 'ConditionalExpression':
        return b.conditional(visit(node.test), visit(node.consequent), visit(node.alternate))
      case 'ArrayExpression':
        return b.array(node.elements.map(item))
      case 'ObjectExpression':
        return b.object(node.properties.map(property))
      default:
        return node as t.Expression
    }
  }
  return visit(root)
}

export function value(given: Value, to: Destination): t.Expression {
  if (given.kind === 'literal') return b.constant(given.value)
  if (given.kind === 'expression') return expression(given.node, to)
  const quasi = b.template(given.parts.map((part) => (typeof part === 'string' ? part : expression(part.node, to))))
  if (given.parts.every((part) => typeof part === 'string' || isText(part.node))) return quasi
  return { type: 'TaggedTemplateExpression', tag: b.identifier(to.module.runtime('str')), quasi }
}

/** A `setData` path: text, or a template literal where a key is known only when it runs. */
export function path(steps: DataPath, to: Destination): string | t.Expression {
  if (steps.every((step) => typeof step === 'string')) return steps.join('')
  return b.template(
    steps.map((step) =>
      typeof step === 'string' ? step : b.call(to.module.runtime('pathStep'), expression(step, to)),
    ),
  )
}

/** The path that is read as things stand. A branch that reads none has the empty path, which nothing writes. */
export function source(read: Source | undefined, to: Destination): t.Expression {
  if (read && !Array.isArray(read))
    return b.conditional(expression(read.test, to), source(read.consequent, to), source(read.alternate, to))
  const written = path(read ?? [], to)
  return typeof written === 'string' ? b.string(written) : written
}
