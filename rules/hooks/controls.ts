// A control, or a component, can come to show another value than its data has. This finds where that can happen.
import type * as t from '@babel/types'
import { isNodesEquivalent, traverseFast } from '@babel/types'
import { contains, isMemberAccess, parametersOf, writtenName } from '../../src/analyze/model/syntax'
import type { Member } from '../../src/analyze/model/types'
import type { Values } from '../../src/analyze/model/values'
import type { SourceBinding } from '../../src/ir/bindings'
import type { Element, Node } from '../../src/ir/nodes'
import { type DataPath, isName, pathsIn, rootOf } from '../../src/ir/values'
import { bindingsOf, eventsOf, isComponent, propertyOf, textOf } from './markup'
import { touchesOf } from './touches'
import type { Markup, Shape } from './types'

export const isTextField = ({ tag, target }: Element): boolean =>
  target.kind === 'builtIn' && /^(input|textarea)$/.test(tag)

export const fieldOfPath = ([first]: DataPath): string | undefined =>
  typeof first === 'string' ? /^[\w$]+/.exec(first)?.[0] : undefined

export const fieldsOf = ({ sources }: SourceBinding): (string | undefined)[] =>
  sources.flatMap(pathsIn).map(fieldOfPath)

/** Whether the expression is the event's `detail.value`, or for a component its `detail`. */
function isReportedValue(
  values: Values,
  { script }: Shape,
  handler: Member,
  node: t.Node,
  isOfComponent: boolean,
): boolean {
  const [event] = parametersOf(handler.body!.node)
  const written = values.only({ script, node }).node
  const text = script.source.text.slice(written.start!, written.end!)
  if (event?.type !== 'Identifier' || !isMemberAccess(written)) return false
  return text === `${event.name}.detail.value` || (isOfComponent && text === `${event.name}.detail`)
}

/** Whether the handler always, and at once, sets the path to what the control reports. */
function follows(values: Values, shape: Shape, handler: Member, path: string, isOfComponent: boolean): boolean {
  const { body } = handler.body!.node
  for (const statement of body.type === 'BlockStatement' ? body.body : []) {
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    const call = touchesOf(shape, 'set-data').find((touch) => touch.call?.node === expression)?.call
    const patch = call?.node.arguments[0]
    const entry =
      patch?.type === 'ObjectExpression'
        ? patch.properties.find((each) => each.type === 'ObjectProperty' && writtenName(each) === path)
        : undefined
    if (entry) return isReportedValue(values, shape, handler, (entry as t.ObjectProperty).value, isOfComponent)
    let leaves = shape.tree.pausesIn(handler.body!.node).some((pause) => contains(statement, pause))
    traverseFast(statement, ({ type }) => void (leaves ||= type === 'ReturnStatement' || type === 'ThrowStatement'))
    if (leaves) return false
  }
  return false
}

function isFollowed(values: Values, shape: Shape, element: Element, path: DataPath): boolean {
  if (!path.every((step) => typeof step === 'string')) return false
  const reports = isComponent(element) ? /^(change|input)$/ : isTextField(element) ? /^input$/ : /^change$/
  return eventsOf(element).some(({ event, handler }) => {
    const method = shape.model.methods.get(textOf(handler) ?? '')
    return method && reports.test(event) && follows(values, shape, method, path.join(''), isComponent(element))
  })
}

/** Of `<radio value="a" checked="{{size == 'a'}}">`, whether it is checked exactly when `size` holds its value. */
function comparesOwnValue(radio: Element): boolean {
  const [value, checked] = ['value', 'checked'].map((name) => propertyOf(radio, name)?.value)
  if (checked?.kind !== 'expression' || checked.node.type !== 'BinaryExpression') return false
  const { left, operator, right } = checked.node
  if (!/^===?$/.test(operator) || !isName(rootOf(left))) return false
  // The group reports text, which `===` tells from a number.
  if (value?.kind === 'expression') return operator === '==' && isNodesEquivalent(right, value.node)
  const isConstant = right.type === 'StringLiteral' || (right.type === 'NumericLiteral' && operator === '==')
  return isConstant && value?.kind === 'literal' && String(right.value) === String(value.value)
}

/** Whether the data is always what the control shows, so that setting it again changes nothing. */
function mirrors(values: Values, shape: Shape, element: Element, above: Node[], source: SourceBinding): boolean {
  const [path] = pathsIn(source.sources[0])
  if (!source.isComputed) return isFollowed(values, shape, element, path)
  const group = above.findLast((node): node is Element => node.type === 'Element' && node.tag === 'radio-group')
  return element.tag === 'radio' && !!group && comparesOwnValue(element) && isFollowed(values, shape, group, path)
}

/** The attributes that must be given again when their data is set, even to the value that it has. */
export function findSetAgain(
  values: Values,
  shape: Shape,
  markup: Markup,
  isWritten: (field: string | undefined) => boolean,
  setsItself: (element: Element, property: string) => boolean,
): Map<Element, Set<string>> {
  const found = new Map<Element, Set<string>>()
  const add = (element: Element, name: string): unknown =>
    found.set(element, (found.get(element) ?? new Set()).add(name))
  for (const { node: element, body, above } of markup.elements) {
    const disabled = propertyOf(element, 'disabled')?.value
    if (disabled?.kind === 'literal' && disabled.value) continue
    const sources = bindingsOf(element, 'source')
    for (const source of sources) {
      const canDiffer = !isComponent(element) || setsItself(element, source.name)
      const isSet = body !== markup.own || fieldsOf(source).some(isWritten)
      if (canDiffer && isSet && !mirrors(values, shape, element, above, source)) add(element, source.name)
    }
    // React would put a text field's value back while the user types.
    const value = propertyOf(element, 'value')?.value
    const isModel = bindingsOf(element, 'model').length > 0
    const isPlain = sources.some(({ isComputed }) => !isComputed)
    if (isTextField(element) && value && value.kind !== 'literal' && !isModel && !isPlain) add(element, 'value')
  }
  return found
}

/** A text field whose value never changes needs only its first. */
export function hasFixedValue(element: Element, isWritten: (field: string | undefined) => boolean): boolean {
  const value = propertyOf(element, 'value')?.value
  if (!isTextField(element) || !value || bindingsOf(element, 'model').length) return false
  const [source] = bindingsOf(element, 'source')
  return value.kind === 'literal' || (Boolean(source) && !source.isComputed && !fieldsOf(source).some(isWritten))
}
