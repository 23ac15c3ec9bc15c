// What `{{ }}` and attributes come to, with every name resolved.
import type * as t from '@babel/types'
import type { Range } from '../parse/wxml'
import type { WxsModule } from '../project/templates'

export interface LoopVariable {
  kind: 'item' | 'index'
  name: string
  /** Some expression or data path reads it. */
  isRead: boolean
  /** An index that has its item's name. */
  isShadowed?: boolean
}

export type Reference =
  | { kind: 'data'; name: string }
  /** `functions` are the exports that are sure to exist. */
  | { kind: 'wxs'; module: WxsModule; functions: ReadonlySet<string> }
  | LoopVariable

/** An identifier that reads something. Any other in an expression is a property's name, or `undefined`. */
export interface Name extends t.Identifier {
  reference: Reference
}

export const isName = (node: t.Node): node is Name => 'reference' in node

export interface Expression {
  kind: 'expression'
  /** With WXML's meaning: reading from nothing, and calling it, give undefined. */
  node: t.Expression
  range: Range
}

/** Text and `{{ }}` in a row. */
export type Parts = (string | Expression)[]

export type Value =
  | { kind: 'literal'; value: string | number | boolean }
  | Expression
  | { kind: 'interpolation'; parts: Parts }

export const literal = (value: string | number | boolean): Value => ({ kind: 'literal', value })

/** A `setData` path. Each step is text such as `.name` or `[0]`, or a key that is known when it runs. */
export type DataPath = (string | t.Expression)[]

/** Data that a value reads. Of a `? :`, only the branch that is taken counts. */
export type Source = DataPath | { test: t.Expression; consequent?: Source; alternate?: Source }

/** Its paths, on either branch. */
export function pathsIn(source: Source | undefined): DataPath[] {
  if (!source) return []
  return Array.isArray(source) ? [source] : [source.consequent, source.alternate].flatMap(pathsIn)
}

/** What a chain of members starts from. */
export function rootOf(node: t.Node): t.Node {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression' ? rootOf(node.object) : node
}

/** Whether it can come to undefined or null. */
export function mayBeMissing(node: t.Node): boolean {
  if (node.type === 'ConditionalExpression') return mayBeMissing(node.consequent) || mayBeMissing(node.alternate)
  if (node.type === 'LogicalExpression')
    return mayBeMissing(node.right) || (node.operator === '&&' && mayBeMissing(node.left))
  if (node.type === 'UnaryExpression') return node.operator === 'void'
  return /^(Identifier|NullLiteral|MemberExpression|CallExpression)$/.test(node.type)
}

/** Whether it is a string or a number whatever the data, so that JavaScript prints it as WXML does. */
export function isText(node: t.Node): boolean {
  if (isName(node)) return node.reference.kind === 'index'
  if (node.type === 'ConditionalExpression') return isText(node.consequent) && isText(node.alternate)
  if (node.type === 'BinaryExpression' || node.type === 'UnaryExpression')
    return /^([-+*/%&|^~]|<<|>>>?|typeof)$/.test(node.operator)
  return node.type === 'StringLiteral' || node.type === 'NumericLiteral'
}
