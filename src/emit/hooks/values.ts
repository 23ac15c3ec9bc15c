// WXML's values as JavaScript, with a guard only where a value can be missing.
import type * as t from '@babel/types'
import {
  ANY,
  BOOLEAN,
  evidentFlags,
  isOnly,
  type Kind,
  LIST,
  may,
  NOTHING,
  NUMBER,
  OBJECT,
  simple,
  TEXT,
  union,
  UNKNOWN,
} from '../../../rules/hooks/kinds'
import { type DataPath, isName, type Name, type Parts, type Source, type Value } from '../../ir/values'
import { isSurelyFunction, localOfVariable } from '../class/values'
import * as b from '../syntax/builders'
import type { Scope } from './context'

export const MISSING = NOTHING | UNKNOWN

const serials = new WeakMap<object, number>()
let serial = 0

/** Equal for two expressions that read the same thing. */
function pathOf(node: t.Node): string | undefined {
  if (isName(node)) {
    const { reference } = node
    if (reference.kind === 'data') return reference.name
    if (!serials.has(reference)) serials.set(reference, ++serial)
    return `#${serials.get(reference)}`
  }
  if (node.type === 'NumericLiteral' || node.type === 'StringLiteral') return JSON.stringify(node.value)
  if (node.type !== 'MemberExpression') return undefined
  const [object, key] = [
    pathOf(node.object),
    node.computed ? pathOf(node.property) : `"${(node.property as t.Identifier).name}"`,
  ]
  return object && key && `${object}[${key}]`
}

/** The paths that must be there if the test holds. */
function shownBy(test: t.Node): string[] {
  if (test.type === 'LogicalExpression')
    return test.operator === '&&' ? [...shownBy(test.left), ...shownBy(test.right)] : []
  if (test.type === 'BinaryExpression') {
    const { left, operator, right } = test
    const isOfSomething =
      (right.type === 'NumericLiteral' && (operator === '>' || /^===?$/.test(operator))) ||
      (right.type === 'StringLiteral' && /^===?$/.test(operator))
    return isOfSomething ? shownBy(left) : []
  }
  const own = pathOf(test)
  return [...(own ? [own] : []), ...(test.type === 'MemberExpression' ? shownBy(test.object) : [])]
}

export function given(test: t.Node | undefined, holds: boolean, at: Scope): Scope {
  if (test?.type === 'UnaryExpression' && test.operator === '!') return given(test.argument, !holds, at)
  const paths = test && holds ? shownBy(test) : []
  return paths.length ? { ...at, present: new Set([...at.present, ...paths]) } : at
}

function kindOfName({ reference }: Name, at: Scope): Kind {
  if (reference.kind === 'data') return at.frame.kindOfData(reference.name)
  if (reference.kind === 'wxs') return { flags: reference.module.source ? OBJECT : NOTHING, member: () => ANY }
  return at.items.get(reference)!
}

const without = (kind: Kind, flags: number): Kind => ({
  flags: kind.flags & ~flags,
  member: (name) => kind.member(name),
})

export function kindOf(node: t.Node, at: Scope): Kind {
  if (isName(node)) return kindOfName(node, at)
  const flags = evidentFlags(node)
  if (flags) return simple(flags)
  switch (node.type) {
    case 'MemberExpression': {
      const { object, property, computed } = node
      const name = !computed
        ? (property as t.Identifier).name
        : 'value' in property
          ? String(property.value)
          : undefined
      const outer = kindOf(object, at)
      const mayLack = name === undefined || mayBeMissing(object, at)
      return union([outer.member(name), ...(mayLack ? [simple(NOTHING)] : [])])
    }
    case 'ConditionalExpression':
      return union([
        kindOf(node.consequent, given(node.test, true, at)),
        kindOf(node.alternate, given(node.test, false, at)),
      ])
    case 'LogicalExpression': {
      const left = kindOf(node.left, at)
      if (node.operator !== '&&') return union([without(left, NOTHING), kindOf(node.right, at)])
      // What fails a test is most often a flag.
      const failed = simple((left.flags & ~(LIST | OBJECT | UNKNOWN)) | (may(left, UNKNOWN) ? BOOLEAN | NOTHING : 0))
      return union([failed, kindOf(node.right, given(node.left, true, at))])
    }
    case 'ArrayExpression':
      return {
        flags: LIST,
        member: (name) =>
          name === 'length'
            ? simple(NUMBER)
            : union(node.elements.map((item) => (item && item.type !== 'SpreadElement' ? kindOf(item, at) : ANY))),
      }
    case 'ObjectExpression':
      return { flags: OBJECT, member: () => ANY }
    default:
      return node.type === 'Identifier' ? simple(NOTHING) : ANY
  }
}

export function mayBeMissing(node: t.Node, at: Scope): boolean {
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return mayBeMissing(node.right, at)
  return may(kindOf(node, at), MISSING) && !at.present.has(pathOf(node) ?? '')
}

export const kindOfValue = (value: Value, at: Scope): Kind =>
  value.kind === 'expression'
    ? kindOf(value.node, at)
    : simple(
        value.kind === 'interpolation' || typeof value.value === 'string'
          ? TEXT
          : typeof value.value === 'number'
            ? NUMBER
            : BOOLEAN,
      )

function nameOf({ reference }: Name, { frame }: Scope): t.Expression {
  if (reference.kind === 'data') return frame.data(reference.name)
  return b.identifier(reference.kind === 'wxs' ? frame.wxs(reference.module) : localOfVariable(reference))
}

/** Whether a step after `object` needs a `?.` of its own, given that an earlier one may have ended the chain. */
function needsGuard(object: t.Node, at: Scope): boolean {
  if (object.type !== 'MemberExpression' || at.present.has(pathOf(object) ?? '')) return mayBeMissing(object, at)
  const { property, computed } = object
  const name = !computed ? (property as t.Identifier).name : 'value' in property ? String(property.value) : undefined
  return name === undefined || may(without(kindOf(object.object, at), NOTHING).member(name), MISSING)
}

export function expression(node: t.Node, at: Scope): t.Expression {
  if (isName(node)) return nameOf(node, at)
  const visit = (inner: t.Node): t.Expression => expression(inner, at)
  switch (node.type) {
    case 'MemberExpression': {
      const parts = { object: visit(node.object), property: visit(node.property), computed: node.computed }
      const optional = needsGuard(node.object, at)
      const isInChain = optional || parts.object.type.startsWith('Optional')
      return isInChain
        ? { type: 'OptionalMemberExpression', ...parts, optional }
        : { type: 'MemberExpression', ...parts }
    }
    case 'CallExpression': {
      const parts = { callee: visit(node.callee), arguments: node.arguments.map(visit) }
      return isSurelyFunction(node.callee)
        ? { type: 'CallExpression', ...parts }
        : { type: 'OptionalCallExpression', ...parts, optional: true }
    }
    case 'UnaryExpression':
      return { ...node, argument: visit(node.argument) }
    case 'BinaryExpression':
      return { ...node, left: visit(node.left), right: visit(node.right) }
    case 'LogicalExpression':
      return {
        ...node,
        left: visit(node.left),
        right: expression(node.right, given(node.left, node.operator === '&&', at)),
      }
    case 'ConditionalExpression':
      return b.conditional(
        visit(node.test),
        expression(node.consequent, given(node.test, true, at)),
        expression(node.alternate, given(node.test, false, at)),
      )
    case 'ArrayExpression':
      return b.array(
        node.elements.map((item) =>
          item?.type === 'SpreadElement'
            ? b.spread(b.logical(visit(item.argument), '||', b.array([])))
            : item && visit(item),
        ),
      )
    case 'ObjectExpression':
      return b.object(node.properties.map((entry) => entryOf(entry, at)))
    default:
      return node as t.Expression
  }
}

function entryOf(entry: t.ObjectExpression['properties'][0], at: Scope): t.ObjectProperty | t.SpreadElement {
  if (entry.type === 'SpreadElement') return b.spread(expression(entry.argument, at))
  const { key, value } = entry as t.ObjectProperty
  const written = expression(value, at)
  return key.type === 'Identifier' ? b.property(key.name, written) : { ...(entry as t.ObjectProperty), value: written }
}

/** For the inside of a template literal, where a missing value must print as nothing. */
export const orEmpty = (node: t.Node, at: Scope): t.Expression =>
  mayBeMissing(node, at) ? b.logical(expression(node, at), '??', b.string('')) : expression(node, at)

export const interpolation = (parts: Parts, at: Scope): t.Expression =>
  b.template(parts.map((part) => (typeof part === 'string' ? part : orEmpty(part.node, at))))

export function value(written: Value, at: Scope): t.Expression {
  if (written.kind === 'literal') return b.constant(written.value)
  return written.kind === 'expression' ? expression(written.node, at) : interpolation(written.parts, at)
}

/** A `setData` path: a string, or a template literal where a key is known only when it runs. */
export function path(steps: DataPath, at: Scope): t.Expression {
  if (steps.every((step) => typeof step === 'string')) return b.string(steps.join(''))
  return b.template(
    steps.flatMap((step) => {
      if (typeof step === 'string') return step
      const key = expression(step, at)
      return isOnly(kindOf(step, at), NUMBER) ? ['[', key, ']'] : b.call(at.frame.module.runtime('pathStep'), key)
    }),
  )
}

/** The path that is read as things stand. A branch that reads none has the empty path, which nothing writes. */
export function source(read: Source | undefined, at: Scope): t.Expression {
  if (!read || Array.isArray(read)) return path(read ?? [], at)
  return b.conditional(expression(read.test, at), source(read.consequent, at), source(read.alternate, at))
}
