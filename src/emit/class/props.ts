// An element's bindings as JSX attributes.
import type * as t from '@babel/types'
import type { Plan } from '../../../rules/hooks/types'
import type { Binding, EventBinding, PropertyBinding } from '../../ir/bindings'
import { mayBeMissing, type Value } from '../../ir/values'
import { CAPTURE_SUFFIX, prefixed, SOURCE_SUFFIX } from '../../runtime/contract'
import { givenByClass } from '../hooks/given-by-class'
import * as b from '../syntax/builders'
import * as jsx from '../syntax/jsx'
import type { Destination } from './context'
import { path, source, value } from './values'

const BINDERS = { bind: 'bind', catch: 'bindCatch', 'mut-bind': 'bindMut' }

export function prop(name: string, given: Value, to: Destination, origin?: number): t.JSXAttribute {
  if (given.kind === 'literal' && (given.value === true || typeof given.value === 'string'))
    return jsx.constantAttribute(name, given.value, origin)
  return jsx.attribute(name, value(given, to), origin)
}

function propertyProp(binding: Binding & PropertyBinding, to: Destination): t.JSXAttribute {
  const { value: given, range } = binding
  const name = binding.isReserved ? prefixed('property', binding.name) : binding.name
  // Taro would put the default in place of undefined.
  if (binding.isOnByDefault && given.kind === 'expression' && mayBeMissing(given.node))
    return jsx.attribute(name, b.logical(value(given, to), '??', b.constant(false)), range.start)
  return prop(name, given, to, range.start)
}

const handlerName = ({ title, isCapture }: EventBinding): string => `on${title}${isCapture ? CAPTURE_SUFFIX : ''}`

/** Every binding of one event in one phase shares a prop. */
function eventProps(binding: Binding & EventBinding, all: Binding[], to: Destination): t.JSXAttribute[] {
  const { handler, event, nativeCatch, range } = binding
  const name = handlerName(binding)
  const handlers = all
    .filter((other) => other.kind === 'event' && handlerName(other) === name)
    .map((other) => other as EventBinding)
    .map((other) => b.call(to.module.runtime(BINDERS[other.mode]), other.handler && value(other.handler, to)))
  const listener = jsx.attribute(name, handlers.length === 1 ? handlers[0] : b.array(handlers), range.start)
  if (event !== 'touchmove' || !nativeCatch) return [listener]
  const isComputed = handler && handler.kind !== 'literal'
  return [listener, isComputed ? prop('catchMove', handler, to) : jsx.constantAttribute('catchMove', true)]
}

function propsOf(binding: Binding, all: Binding[], to: Destination): t.JSXAttribute[] {
  const { start } = binding.range
  const textOrCode = (name: string, given: string | t.Expression): t.JSXAttribute[] => [
    typeof given === 'string' ? jsx.constantAttribute(name, given, start) : jsx.attribute(name, given, start),
  ]
  switch (binding.kind) {
    case 'event':
      return eventProps(binding, all, to)
    case 'class':
      return [prop('className', binding.value, to, start)]
    case 'style':
      return [prop('style', binding.value, to, start)]
    case 'dataset':
    case 'mark':
    case 'observer':
      return [prop(prefixed(binding.kind, binding.name), binding.value, to, start)]
    case 'property':
      return [propertyProp(binding, to)]
    case 'model':
      return textOrCode(prefixed('model', binding.name), path(binding.path, to))
    case 'source': {
      const paths = binding.sources.map((each) => source(each, to))
      const [first] = paths
      const given = paths.length > 1 ? b.array(paths) : first.type === 'StringLiteral' ? first.value : first
      return textOrCode(binding.name + SOURCE_SUFFIX, given)
    }
    case 'generic': {
      const local = to.component(binding.component)
      return textOrCode(prefixed('generic', binding.name), local ? b.identifier(local) : binding.component.tag)
    }
  }
}

/** Of two bindings that come to one prop, the later wins, in the place of the earlier. */
export function props(bindings: Binding[], to: Destination, child?: Plan): t.JSXAttribute[] {
  const forFunction = (binding: Binding) =>
    child && givenByClass(binding, child, (given) => value(given, to), to.module)
  const byName = new Map<unknown, t.JSXAttribute>()
  for (const binding of bindings) {
    const made = forFunction(binding) ?? propsOf(binding, bindings, to)
    for (const attribute of Array.isArray(made) ? made : [made]) byName.set(attribute.name.name, attribute)
  }
  return [...byName.values()]
}
