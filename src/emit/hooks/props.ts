// An element's bindings as JSX attributes.
import type * as t from '@babel/types'
import { fieldOfPath, hasFixedValue } from '../../../rules/hooks/controls'
import { bindingsOf, isComponent, unitOf } from '../../../rules/hooks/markup'
import type { Binding, PropertyBinding } from '../../ir/bindings'
import type { Element } from '../../ir/nodes'
import { type DataPath, pathsIn, type Value } from '../../ir/values'
import { camelCase, prefixed, SOURCE_SUFFIX } from '../../runtime/contract'
import { mediaUrl } from '../../runtime/core/values'
import * as b from '../syntax/builders'
import * as jsx from '../syntax/jsx'
import { classNames } from './classes'
import type { Scope } from './context'
import { dropsDataset, eventProps } from './events'
import { coerced, IS_FOR_HOST, isExternalClass } from './properties'
import { style } from './styles'
import { kindOfValue, mayBeMissing, value } from './values'

const MEDIA = /^(image|cover-image|video|audio) (src|poster)$/
/** The classes that built-ins use when given none, which the author's sheet may style. */
const DEFAULT_CLASSES: Record<string, [prop: string, name: string]> = {
  button: ['hoverClass', 'button-hover'],
  navigator: ['hoverClass', 'navigator-hover'],
  input: ['placeholderClass', 'input-placeholder'],
  textarea: ['placeholderClass', 'textarea-placeholder'],
}

export function attribute(name: string, written: t.Expression, origin?: number): t.JSXAttribute {
  if (written.type === 'StringLiteral') return jsx.constantAttribute(name, written.value, origin)
  return written.type === 'BooleanLiteral' && written.value
    ? jsx.constantAttribute(name, true, origin)
    : jsx.attribute(name, written, origin)
}

const mayBeUnset = (given: Value, at: Scope): boolean => given.kind === 'expression' && mayBeMissing(given.node, at)

function ofBuiltIn({ name, value: given, isOnByDefault }: PropertyBinding, element: Element, at: Scope): t.Expression {
  const { plan, module, conversion } = at.frame
  if (name.endsWith('Class') && !(given.kind === 'literal' && given.value === 'none')) {
    const names = classNames(given, at)
    // Taro would put the default in place of an empty value.
    if (name !== 'hoverClass' || element.tag === 'view' || (given.kind === 'literal' && String(given.value).trim()))
      return names
    return given.kind === 'literal' ? b.string('none') : b.logical(names, '||', b.string('none'))
  }
  const written = value(given, at)
  if (isOnByDefault && mayBeUnset(given, at)) return b.logical(written, '??', b.constant(false))
  if (!MEDIA.test(`${element.tag} ${name}`)) return written
  if (given.kind === 'literal') return b.constant(mediaUrl(given.value, plan.unit.path))
  // WeChat starts a relative path at the page, which is right for a page's own.
  const start = given.kind === 'interpolation' && typeof given.parts[0] === 'string' ? given.parts[0] : ''
  const mayBeRelative = start ? mediaUrl(start, '') !== start : conversion.forms!.hasRelativeMedia
  if (!plan.unit.isUsed || !mayBeRelative) return written
  return b.call(module.runtime('mediaUrl'), written, b.string(plan.unit.path))
}

/** A library builds its options in code, so only the name of a prop shows that it takes classes. */
function takesClasses(element: Element, name: string, { frame }: Scope): boolean {
  const definition = frame.conversion.analysis.models.definitionOf(unitOf(element)!)
  if (definition?.externalClasses.some((each) => camelCase(each) === name)) return true
  return Boolean(definition?.opaque.length) && /[a-z]Class$|^[a-z]Class[A-Z]/.test(name)
}

function propertyProps(binding: Binding & PropertyBinding, element: Element, at: Scope): t.JSXAttribute[] {
  const { plan, module, conversion } = at.frame
  const { name, value: given, isReserved, range } = binding
  const child = conversion.forms!.plans.get(unitOf(element)!)
  const property = child?.shape.model.properties.get(name)
  const one = (prop: string, written: t.Expression): t.JSXAttribute[] => [attribute(prop, written, range.start)]
  if (name === 'slot')
    return isComponent(at.above.at(-1) ?? element) || binding.unlistedAs ? one(name, value(given, at)) : []
  if (property) return one(name, coerced(property, given, value(given, at), kindOfValue(given, at), module))
  if (child && isExternalClass(child, name)) return one(name, classNames(given, at))
  // WeChat drops an attribute that the component does not declare.
  if (child) return IS_FOR_HOST.test(name) ? one(name, value(given, at)) : []
  if (isComponent(element))
    return one(
      isReserved ? prefixed('property', name) : name,
      takesClasses(element, name, at) ? classNames(given, at) : value(given, at),
    )
  const isFixed =
    name === 'value' && hasFixedValue(element, (field) => at.frame.body !== plan.markup.own || plan.isWritten(field))
  return one(isFixed ? 'defaultValue' : name, ofBuiltIn(binding, element, at))
}

function propsOf(binding: Binding, element: Element, at: Scope): t.JSXAttribute[] {
  const { frame } = at
  const { start } = binding.range
  const isClassChild = isComponent(element) && !frame.conversion.forms!.plans.has(unitOf(element)!)
  switch (binding.kind) {
    case 'event':
      return eventProps(binding, element, at)
    case 'class': {
      const names = classNames(binding.value, at)
      return names.type === 'StringLiteral' && !names.value ? [] : [attribute('className', names, start)]
    }
    case 'style': {
      // A class may have a property of that name, which takes text. Taro leaves a swiper item's object out.
      const needsText = isClassChild || element.tag === 'swiper-item'
      return [attribute('style', needsText ? value(binding.value, at) : style(binding.value, at), start)]
    }
    case 'dataset':
      return dropsDataset(element, at)
        ? []
        : [attribute(prefixed('dataset', binding.name), value(binding.value, at), start)]
    case 'property':
      return propertyProps(binding, element, at)
    case 'model': {
      if (!isClassChild) return eventProps(binding, element, at)
      const local = frame.module.local('value', 'next')
      return [
        jsx.attribute(
          prefixed('model', binding.name),
          b.arrow([local], frame.set(binding.path, b.identifier(local), at)),
          start,
        ),
      ]
    }
    default:
      return []
  }
}

function setAgainProps(element: Element, at: Scope): t.JSXAttribute[] {
  const { plan } = at.frame
  const isWritten = (path: DataPath): boolean => Boolean(fieldOfPath(path)) && plan.isWritten(fieldOfPath(path))
  return [...(plan.setAgain.get(element.original ?? element) ?? [])].map((name) => {
    const binding = bindingsOf(element, 'source').find((each) => each.name === name)
    const written = binding?.sources.filter((source) => pathsIn(source).some(isWritten)) ?? []
    return jsx.attribute(name + SOURCE_SUFFIX, written.length ? at.frame.lastSet(written, at) : b.constant(0))
  })
}

function defaultClass(element: Element, at: Scope): t.JSXAttribute[] {
  const [prop, name] = (!isComponent(element) && DEFAULT_CLASSES[element.tag]) || []
  const { plan, conversion } = at.frame
  const isStyled = plan.sheets.some((sheet) => conversion.styles.modules.get(sheet)!.classes.has(name!))
  if (!isStyled) return []
  const scoped = classNames({ kind: 'literal', value: name! }, at)
  return [attribute(prop!, plan.isIsolated ? scoped : b.template([`${name} `, scoped]))]
}

/** Of two bindings that come to one prop, the later wins, in the place of the earlier. */
export function props(element: Element, at: Scope): t.JSXAttribute[] {
  const own = new Map(
    element.bindings.flatMap((binding) => propsOf(binding, element, at)).map((each) => [each.name.name, each]),
  )
  const hasClass = element.bindings.some(
    (binding) => binding.kind === 'property' && binding.name === DEFAULT_CLASSES[element.tag]?.[0],
  )
  return [...own.values(), ...(hasClass ? [] : defaultClass(element, at)), ...setAgainProps(element, at)]
}
