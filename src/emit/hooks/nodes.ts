// A template's nodes as the JSX of a function component.
import type * as t from '@babel/types'
import { BOOLEAN, isOnly, LIST, may, OBJECT, UNKNOWN } from '../../../rules/hooks/kinds'
import { bindingsOf, calleeOf, holds, isComponent, unitOf } from '../../../rules/hooks/markup'
import { wordsOfValue } from '../../../rules/hooks/selectors'
import { nameOfSlot } from '../../../rules/hooks/slots'
import type { Content, Element, For, If, Include, Node, TemplateCall, Text } from '../../ir/nodes'
import type { Name, Value } from '../../ir/values'
import { HOST_TAG_PROP } from '../../runtime/contract'
import { importComponent } from '../imports'
import { choice } from '../syntax/branches'
import * as b from '../syntax/builders'
import * as jsx from '../syntax/jsx'
import { asChildren, asExpression, NOTHING, type Piece } from '../syntax/pieces'
import type { Scope } from './context'
import { handlersIn, propOfHandler } from './handler-props'
import { mapped } from './loops'
import { contentByProp } from './properties'
import { attribute, props } from './props'
import { expression, given, kindOf, kindOfValue, value } from './values'

type Key = t.JSXAttribute | undefined

const nodeOf = (test: Value | undefined): t.Node | undefined => (test?.kind === 'expression' ? test.node : undefined)

/** React shows nothing for a flag, and cannot show a list or an object as text. */
function text({ parts }: Text, at: Scope): Piece {
  const { module, conversion, body } = at.frame
  const written = parts.filter(Boolean)
  // Beside an element each piece is a node of its own, and a flex container drops a first one that is only white space.
  if (written.length > 1 && typeof written[0] === 'string' && /^\s*\n\s*$/.test(written[0]))
    return { expression: value({ kind: 'interpolation', parts }, at) }
  const children = written.map((part) => {
    if (typeof part === 'string') return jsx.text(part)
    const [kind, shown] = [kindOf(part.node, at), expression(part.node, at)]
    if (may(kind, BOOLEAN | LIST | OBJECT)) return jsx.container(b.call(module.runtime('str'), shown), part.range.start)
    if (may(kind, UNKNOWN))
      conversion.project.diagnostics.add('text-of-unknown-kind', body.file.source, part.range.start)
    return jsx.container(shown, part.range.start)
  })
  return { children }
}

function element(node: Element, at: Scope, key: Key): Piece {
  const { module, conversion, plan } = at.frame
  const { target, range } = node
  const inside = { ...at, above: [...at.above, node] }
  const attributes = props(node, at)
  const child = conversion.forms!.plans.get(unitOf(node)!)
  const content = child ? contentByProp(node, child) : new Map([['children', node.children]])
  for (const [prop, nodes] of content) {
    const [first] = nodes
    const plain = nodes.length === 1 && first.type === 'Block' ? first.children : nodes
    if (prop !== 'children') attributes.push(attribute(prop, slotValue(pieces(plain, inside), at)))
  }
  if (target.kind === 'component' && target.hostTag)
    attributes.push(jsx.constantAttribute(HOST_TAG_PROP, target.hostTag))
  const name =
    target.kind === 'component'
      ? importComponent({ ...target.component, unit: target.component.unit! }, module, conversion.layout)
      : module.taro((target as Element['target'] & { kind: 'builtIn' }).builtIn.name)
  const children = asChildren(pieces(content.get('children') ?? [], inside))
  const hidesFields = node.tag === 'form' && holds(node, (inner) => isComponent(inner) || inner.type === 'Slot')
  if (isComponent(node) || !(hidesFields || plan.setAgain.has(node.original ?? node)))
    return { expression: jsx.element(name, [...(key ? [key] : []), ...attributes], children, range.start) }
  const isOuter = (each: t.JSXAttribute): boolean => each.name.name === 'slot'
  const control = jsx.element(
    name,
    attributes.filter((each) => !isOuter(each)),
    children,
    range.start,
  )
  return {
    expression: jsx.element(
      module.runtime('Control'),
      [...(key ? [key] : []), ...attributes.filter(isOuter)],
      [control],
    ),
  }
}

function slotValue(content: Piece[], at: Scope): t.Expression {
  const [only, other] = asChildren(content)
  if (only?.type === 'JSXText' && !other) return b.string(only.value)
  return asExpression(content, at.frame.module)
}

/** A block around one element is that element. */
function unwrapped(content: Content | For): Content | For {
  const [only, other] = content.type === 'Block' && !content.slot ? content.children : []
  return only && !other && /^(Element|For|Block)$/.test(only.type) ? unwrapped(only as Content) : content
}

/** The tag by which React would match a branch with another. Undefined may be any. */
function firstTagOf(node: Node): string | undefined {
  if (node.type === 'Element') return node.tag
  if (node.type === 'For') return '[]'
  const first = node.type === 'Block' && node.children.find(({ type }) => type !== 'Comment')
  return first && first.type === 'Element' ? first.tag : undefined
}

function hintFor(content: Node): string {
  const first = content.type === 'Block' ? content.children.find(({ type }) => type === 'Element') : content
  if (first?.type !== 'Element') return 'otherwise'
  const words = bindingsOf(first, 'class').flatMap((binding) => wordsOfValue(binding.value).words)
  return words.at(-1) ?? first.tag
}

/** WeChat makes a branch anew when it is chosen. React does so only if its type or key differs from the last one's. */
function chain(node: If, at: Scope): Piece {
  const contents = node.branches.map(({ content }) => unwrapped(content))
  let rest = at
  const branches = node.branches.map(({ test }, index) => {
    const content = contents[index]
    const tag = firstTagOf(content)
    const clashes = (other: Node): boolean =>
      (other.type === 'Block' && content.type === 'Block') || !tag || (firstTagOf(other) ?? tag) === tag
    const key = contents.slice(0, index).some(clashes)
      ? jsx.constantAttribute('key', at.frame.branchKey(hintFor(content)))
      : undefined
    const branch = {
      test: test && value(test, rest),
      result: asExpression([piece(content, given(nodeOf(test), true, rest), key)], at.frame.module),
    }
    rest = given(nodeOf(test), false, rest)
    return branch
  })
  const [{ test, result }, other] = branches
  const isFlag = !other && test && isOnly(kindOfValue(node.branches[0].test!, at), BOOLEAN)
  return { expression: isFlag ? b.logical(test, '&&', result) : choice(branches), origin: node.range.start }
}

function loop(node: For, at: Scope, outerKey: Key): Piece {
  const { module } = at.frame
  const rows = mapped(node, at, (key, inside) => {
    const row = asExpression([piece(unwrapped(node.content), given(nodeOf(node.test), true, inside), key)], module)
    return node.test ? b.conditional(value(node.test, inside), row, b.NULL) : row
  })
  const result = { expression: rows, origin: node.range.start }
  return outerKey ? { expression: asExpression([result], module, outerKey) } : result
}

/** What puts no tag on screen can still go to a slot of a class, or carry a key. */
function placed(content: Piece[], slot: Value | undefined, at: Scope, key: Key): Piece {
  const { module } = at.frame
  if (slot && at.above.length && isComponent(at.above.at(-1)!)) {
    const attributes = [...(key ? [key] : []), attribute('slot', value(slot, at))]
    return { expression: jsx.element(module.runtime('SlotContent'), attributes, asChildren(content)) }
  }
  if (key) return { expression: asExpression(content, module, key) }
  return content.length === 1 ? content[0] : { children: asChildren(content) }
}

/** Where each name that the template reads comes from. */
function dataFor(node: TemplateCall | Include, name: string): t.Node | undefined {
  if (node.type === 'Include') {
    const reference = node.scope.get(name)
    return reference && ({ type: 'Identifier', name, reference } satisfies Name as Name)
  }
  const data = node.data?.node
  const entries = data?.type === 'ObjectExpression' ? data.properties : []
  const entry = entries.findLast(
    (each) =>
      each.type === 'ObjectProperty' &&
      ((each.key as t.Identifier).name ?? (each.key as t.StringLiteral).value) === name,
  )
  const whole =
    data?.type !== 'ObjectExpression' ? data : entries[0]?.type === 'SpreadElement' ? entries[0].argument : undefined
  return entry ? (entry as t.ObjectProperty).value : whole && b.member(whole, name)
}

function call(node: TemplateCall | Include, at: Scope, key: Key): Piece {
  const { frame } = at
  const body = calleeOf(node, frame.conversion.templates)!
  const data = body.reads.flatMap((name) => {
    const from = dataFor(node, name)
    return from ? attribute(name, expression(from, at)) : []
  })
  const handlers = handlersIn(body, frame.conversion.templates).flatMap((name) => {
    const method = frame.method(name)
    return method ? jsx.attribute(propOfHandler(name), b.identifier(method)) : []
  })
  const own = key && !node.slot ? [key] : []
  const shown = { expression: jsx.element(frame.template(body), [...own, ...data, ...handlers], [], node.range.start) }
  return node.slot ? placed([shown], node.slot, at, key) : shown
}

function piece(node: Node, at: Scope, key?: Key): Piece {
  switch (node.type) {
    case 'Text':
      return text(node, at)
    case 'Comment':
      return { children: [jsx.comment(node.text, node.range.start)] }
    case 'Element':
      return element(node, at, key)
    case 'If':
      return chain(node, at)
    case 'For':
      return loop(node, at, key)
    case 'Block':
      return placed(pieces(node.children, at), node.slot, at, key)
    case 'Slot': {
      const content = { expression: b.identifier(at.frame.slot(nameOfSlot(node)!)), origin: node.range.start }
      return placed([content], node.attributes.find(({ name }) => name === 'slot')?.value, at, key)
    }
    case 'Include':
    case 'TemplateCall':
      return call(node, at, key)
    case 'Empty':
      return NOTHING
  }
}

export const pieces = (nodes: Node[], at: Scope): Piece[] => nodes.map((node) => piece(node, at))
