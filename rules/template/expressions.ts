import type * as t from '@babel/types'
import { type DataPath, type Expression, type Name, type Reference, rootOf } from '../../src/ir/values'
import { parseMustache, writtenName } from '../../src/parse/expression'
import type { Mustache } from '../../src/parse/mustache'
import type { Scope } from './context'

const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name })
const nameOf = (node: t.Node): string | undefined => (node.type === 'Identifier' ? writtenName(node.name) : undefined)

const loopBinding = (name: string, { loops }: Scope) =>
  loops.findLast(({ item, index }) => item.name === name || index.name === name)

/** What a name in WXML stands for: a loop's variable, a WXS module, or else data. */
export function resolve(name: string, scope: Scope): Reference {
  scope.names.add(name)
  const loop = loopBinding(name, scope)
  if (loop) return Object.assign(loop.item.name === name ? loop.item : loop.index, { isRead: true })
  const module = scope.file.wxs.get(name)
  if (module) {
    const facts = module.source && scope.project.scripts.files.get(module.source.path)?.facts
    return { kind: 'wxs', module, functions: facts?.exportedFunctions ?? new Set() }
  }
  scope.reads.add(name)
  return { kind: 'data', name }
}

/** Whether a name may stand for a WXS module. An included file sees those of its includer. */
export function mayBeWxs(name: string, scope: Scope): boolean {
  const { file } = scope
  return (file.wxs.has(name) && !loopBinding(name, scope)) || [...file.includers].some(({ wxs }) => wxs.has(name))
}

function isCallable(callee: t.Node, scope: Scope): boolean {
  const root = nameOf(rootOf(callee))
  if (root !== undefined && mayBeWxs(root, scope)) return true
  return callee.type === 'Identifier' && scope.project.appConfig.componentFramework === 'glass-easel'
}

function describeCallee(callee: t.Node): string {
  const generate = (require('@babel/generator') as typeof import('@babel/generator')).default
  return generate(callee, { comments: false }).code.replaceAll('$reserved$', '')
}

class Unsupported extends Error {}

/** A copy of the tree in which each name is resolved. */
function resolveNames(root: t.Node, scope: Scope, offset: number): t.Expression {
  const item = (node: t.Node): t.Expression | t.SpreadElement =>
    node.type === 'SpreadElement' ? { type: 'SpreadElement', argument: visit(node.argument) } : visit(node)

  function property(node: t.ObjectExpression['properties'][0]): t.ObjectProperty | t.SpreadElement {
    if (node.type === 'SpreadElement') return item(node) as t.SpreadElement
    if (node.type !== 'ObjectProperty' || node.computed) throw new Unsupported(node.type)
    const key = node.key.type === 'Identifier' ? identifier(nameOf(node.key)!) : visit(node.key)
    return { type: 'ObjectProperty', key, value: visit(node.value), shorthand: false, computed: false }
  }

  function visit(node: t.Node): t.Expression {
    switch (node.type) {
      case 'Identifier': {
        const name = writtenName(node.name)
        if (name === 'undefined') return identifier(name)
        return { type: 'Identifier', name, reference: resolve(name, scope) } satisfies Name as Name
      }
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
        // Without its source text, since `010` and `'\8'` are errors in a module.
        return { ...node, extra: undefined }
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = node.computed ? visit(node.property) : identifier(nameOf(node.property)!)
        return { type: 'MemberExpression', object: visit(node.object), property: key, computed: node.computed }
      }
      case 'CallExpression':
        if (isCallable(node.callee, scope))
          return { type: 'CallExpression', callee: visit(node.callee), arguments: node.arguments.map(visit) }
        scope.report('uncallable', offset, { callee: describeCallee(node.callee) })
        return identifier('undefined')
      case 'UnaryExpression':
        return { ...node, argument: visit(node.argument) }
      case 'BinaryExpression':
      case 'LogicalExpression':
        return { ...node, left: visit(node.left), right: visit(node.right) }
      case 'ConditionalExpression':
        return { ...node, test: visit(node.test), consequent: visit(node.consequent), alternate: visit(node.alternate) }
      case 'ArrayExpression':
        return { ...node, elements: node.elements.map((element) => element && item(element)) }
      case 'ObjectExpression':
        return { ...node, properties: node.properties.map(property) }
      default:
        throw new Unsupported(`WXML has no ${node.type.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`)
    }
  }
  return visit(root)
}

/** A `{{ }}`. One that is not valid WXML is reported, and comes to undefined. */
export function expression({ code, start }: Mustache, scope: Scope, isTemplateData = false): Expression {
  const range = { start, end: start + code.length }
  try {
    return { kind: 'expression', node: resolveNames(parseMustache(code, isTemplateData), scope, start), range }
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof Unsupported || error instanceof RangeError)) throw error
    const reason = error.message.replace(/\.? \(\d+:\d+\)$/, '')
    scope.report('invalid-expression', start, { code: code.trim().slice(0, 80), reason })
    return { kind: 'expression', node: identifier('undefined'), range }
  }
}

function pathOfItem(item: Reference, scope: Scope): DataPath | undefined {
  const loop = scope.loops.find((candidate) => candidate.item === item)!
  const isIndexHidden = scope.loops.findLast(({ index }) => index.name === loop.index.name) !== loop
  const list = isIndexHidden ? undefined : loop.listPath(scope)
  if (!list) return undefined
  loop.index.isRead = true
  return [...list, { type: 'Identifier', name: loop.index.name, reference: loop.index } satisfies Name as Name]
}

/** The `setData` path that an expression such as `form.name` or `item.done` reads, if it is only that. */
export function dataPath(node: t.Node, scope: Scope): DataPath | undefined {
  if (node.type === 'MemberExpression') {
    const above = dataPath(node.object, scope)
    const { property, computed } = node
    if (!above) return undefined
    if (!computed) return [...above, `.${nameOf(property)}`]
    return [...above, property.type === 'NumericLiteral' ? `[${property.value}]` : (property as t.Expression)]
  }
  const { reference } = node as Partial<Name>
  if (reference?.kind === 'item') return pathOfItem(reference, scope)
  return reference?.kind === 'data' ? [reference.name] : undefined
}
