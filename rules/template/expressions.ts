import generate from '@babel/generator'
import type * as t from '@babel/types'
import { parseMustache, writtenName } from '../../src/parse/expression'
import { RESERVED_WORDS } from '../../src/parse/words'
import type { BodyContext } from './context'

export interface Value {
  code: string
  /** It is a string or a number whatever the data, so JavaScript prints it as WXML does. */
  isText: boolean
}

const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name })

/** The local name for a name in WXML: a loop's variable, a WXS module, or data. */
export function localName(name: string, body: BodyContext): string {
  const variable = body.loops.get(name)
  if (variable) {
    variable.used = true
    return variable.local
  }
  if (body.file.wxs.has(name)) return body.wxs(name)
  if (!body.data.has(name)) body.data.set(name, RESERVED_WORDS.has(name) ? `${name}_` : name)
  return body.data.get(name)!
}

function rootOf(node: t.Node): string | undefined {
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') return rootOf(node.object)
  return node.type === 'Identifier' ? writtenName(node.name) : undefined
}

class Unsupported extends Error {}

function translate(root: t.Expression, body: BodyContext, offset: number): t.Expression {
  const wxsOf = (name?: string) => (name === undefined || body.loops.has(name) ? undefined : body.file.wxs.get(name))

  function member(node: t.MemberExpression | t.OptionalMemberExpression): t.Expression {
    const { object, computed } = node
    const property = computed ? visit(node.property) : identifier(writtenName((node.property as t.Identifier).name))
    const exists =
      /^(Array|Object)Expression$|^StringLiteral$/.test(object.type) ||
      (object.type === 'Identifier' && wxsOf(rootOf(object))?.source)
    const parts = { object: visit(object), property, computed }
    return exists
      ? { type: 'MemberExpression', ...parts }
      : { type: 'OptionalMemberExpression', ...parts, optional: true }
  }

  function call({ callee, arguments: args }: t.CallExpression): t.Expression {
    const name = rootOf(callee)
    const module = wxsOf(name)
    // An included file may call a module of its includer's.
    const isInherited = !module && [...body.file.includers].some(({ wxs }) => wxs.has(name!))
    const isDataFunction =
      callee.type === 'Identifier' && body.conversion.project.appConfig.componentFramework === 'glass-easel'
    if (!module && !isInherited && !isDataFunction) {
      body.report('uncallable', offset, { callee: generate(callee).code.replaceAll('$reserved$', '') })
      return identifier('undefined')
    }
    const method =
      callee.type === 'MemberExpression' &&
      !callee.computed &&
      callee.object.type === 'Identifier' &&
      (callee.property as t.Identifier).name
    const exists =
      method &&
      /^\w+$/.test(method) &&
      new RegExp(`\\b${method}\\s*:|exports\\.${method}\\s*=`).test(module?.source?.text ?? '')
    const parts = { callee: visit(callee), arguments: args.map(visit) }
    return exists ? { type: 'CallExpression', ...parts } : { type: 'OptionalCallExpression', ...parts, optional: true }
  }

  function property(node: t.ObjectExpression['properties'][0]): t.ObjectProperty | t.SpreadElement {
    if (node.type === 'SpreadElement') return { type: 'SpreadElement', argument: visit(node.argument) }
    if (node.type !== 'ObjectProperty' || node.computed) throw new Unsupported(node.type)
    const key = node.key.type === 'Identifier' ? identifier(writtenName(node.key.name)) : visit(node.key)
    const value = visit(node.value)
    const shorthand = key.type === 'Identifier' && value.type === 'Identifier' && key.name === value.name
    return { type: 'ObjectProperty', key, value, shorthand, computed: false }
  }

  function visit(node: t.Node): t.Expression {
    switch (node.type) {
      case 'Identifier':
        return identifier(node.name === 'undefined' ? node.name : localName(writtenName(node.name), body))
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
        // Without its source text, since `010` and `'\8'` are errors in a module.
        return { ...node, extra: undefined }
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return member(node)
      case 'CallExpression':
        return call(node)
      case 'UnaryExpression':
        return { ...node, argument: visit(node.argument) }
      case 'BinaryExpression':
      case 'LogicalExpression':
        return { ...node, left: visit(node.left), right: visit(node.right) }
      case 'ConditionalExpression':
        return { ...node, test: visit(node.test), consequent: visit(node.consequent), alternate: visit(node.alternate) }
      case 'ArrayExpression':
        return {
          ...node,
          elements: node.elements.map((item) => item && (item.type === 'SpreadElement' ? spread(item) : visit(item))),
        }
      case 'ObjectExpression':
        return { ...node, properties: node.properties.map(property) }
      default:
        throw new Unsupported(`WXML has no ${node.type.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`)
    }
  }

  const spread = ({ argument }: t.SpreadElement): t.SpreadElement => ({
    type: 'SpreadElement',
    argument: {
      type: 'LogicalExpression',
      operator: '||',
      left: visit(argument),
      right: { type: 'ArrayExpression', elements: [] },
    },
  })

  return visit(root)
}

function isText(node: t.Node, body: BodyContext): boolean {
  if (node.type === 'Identifier') return Boolean(body.loops.get(node.name)?.isIndex)
  if (node.type === 'ConditionalExpression') return isText(node.consequent, body) && isText(node.alternate, body)
  // `name || 'Guest'` can still be `true`, or an object.
  if (node.type === 'LogicalExpression') return false
  if (node.type === 'BinaryExpression' || node.type === 'UnaryExpression')
    return /^([-+*/%&|^~]|<<|>>>?|typeof)$/.test(node.operator)
  return node.type === 'StringLiteral' || node.type === 'NumericLiteral'
}

/** A `{{ }}` in JavaScript. Reading from nothing gives undefined, and only WXS can be called. */
export function expression(
  { code, start }: { code: string; start: number },
  body: BodyContext,
  isTemplateData = false,
): Value {
  try {
    const node = translate(parseMustache(code, isTemplateData), body, start)
    return {
      code: generate(node, { concise: true, comments: false, jsescOption: { minimal: true } }).code,
      isText: isText(node, body),
    }
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof Unsupported || error instanceof RangeError)) throw error
    body.report('invalid-expression', start, {
      code: code.trim().slice(0, 80),
      reason: error.message.replace(/\.? \(\d+:\d+\)$/, ''),
    })
    return { code: 'undefined', isText: false }
  }
}

/** The `setData` path that an expression such as `form.name` or `item.done` reads, for the inside of a template literal. */
export function dataPath(code: string, start: number, body: BodyContext): string | undefined {
  const visit = (node: t.Node): string | undefined => {
    if (node.type === 'Identifier') {
      const name = writtenName(node.name)
      if (body.loops.has(name)) return body.loops.get(name)!.dataPath?.()
      return body.file.wxs.has(name) || name === 'undefined' ? undefined : name
    }
    const above = node.type === 'MemberExpression' ? visit(node.object) : undefined
    if (!above || node.type !== 'MemberExpression') return undefined
    const { property, computed } = node
    if (!computed) return `${above}.${writtenName((property as t.Identifier).name)}`
    if (property.type === 'NumericLiteral') return `${above}[${property.value}]`
    return `${above}\${${body.module.runtime('pathStep')}(${generate(translate(property as t.Expression, body, start)).code})}`
  }
  try {
    return visit(parseMustache(code))
  } catch {
    return undefined
  }
}
