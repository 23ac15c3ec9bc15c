// Any other attribute: a property of a component, or an attribute of a built-in or a tag.
import { type BuiltIn, defaultOf, isHtmlTag } from '../../src/analyze/built-ins'
import type { Meaning } from '../../src/ir/bindings'
import { literal, type Value } from '../../src/ir/values'
import { type Attribute, attributeOf } from '../../src/parse/wxml'
import { camelCase } from '../../src/runtime/contract'
import { ignore } from './attributes'
import type { AttributeRule, ElementContext } from './context'
import { sourcesOf } from './sources'
import { pathOf, valueOf } from './values'

const ON_EVERY_ELEMENT = /^(hidden|slot|animation|role|aria-[a-z-]+)$/
/** WeChat gives these no attributes beyond those that Taro has. */
const COMPLETE_TAGS = /^(view|text|icon|label|cover-view)$/
/** Attributes of built-ins that a user can change, as `tag name`. */
const USER_STATE =
  /^((input|textarea|picker|picker-view|slider) value|(switch|checkbox|radio) checked|scroll-view scroll(Top|Left|IntoView))$/
/** Taro always sends the newer attribute, which would win over the older. */
const NEWER_NAMES: Record<string, string> = {
  'progress color': 'activeColor',
  'slider color': 'backgroundColor',
  'slider selectedColor': 'activeColor',
}
const RESERVED_BY_REACT = /^(key|ref|children|className|tid)$/
/** The runtime would take these for a listener, or for what `catchtouchmove` sets on the host. */
const RESERVED_BY_RUNTIME = /^(on[A-Z_]|catchMove$)/
/** Taro takes any prop that starts with `on` for a listener, and acts on the others or keeps its own data in them. */
const RESERVED_BY_TARO =
  /^(on|(sid|uid|nn|cn|cl|st|for|canvasId|scrollIntoView|catchMove|compileMode|dangerouslySetInnerHTML)$)/
/** No built-in has such an attribute, and the prop would mean something else. */
const NEVER_CARRIED = /^(key|ref|children|on.*|className|catchMove)$|\./
const TRUE_SOURCE = /^(!0|true)$/

/** A user or a component can change the value while the data stays. Setting that data again must put the value back. */
function sourceOf(attribute: Attribute, name: string, value: Value, { scope, element }: ElementContext): Meaning[] {
  const sources = attributeOf(element, `model:${attribute.name}`) ? [] : sourcesOf(value, scope)
  return sources.length ? [{ kind: 'source', name, sources, isComputed: !pathOf(value, scope) }] : []
}

/** A constant is given the type that the attribute has, which the web needs. */
function typed(value: Value, name: string, fallback: string): Value {
  if (value.kind !== 'literal' || typeof value.value !== 'string') return value
  const text = value.value
  const isFlag = /^(![01]|true|false)$/.test(fallback) || /^(hidden|disabled)$/.test(name)
  if (isFlag && !/^(scroll-top|local-mirror)$/.test(name)) return literal(text !== '')
  return /^-?[\d.]+$/.test(fallback) && String(Number(text)) === text ? literal(Number(text)) : value
}

function ofBuiltIn(attribute: Attribute, builtIn: BuiltIn, context: ElementContext): Meaning[] {
  const { scope, element } = context
  const { tag } = element
  const written = tag === 'share-element' && attribute.name === 'key' ? 'mapkey' : attribute.name
  const known = Object.keys(builtIn.attributes).find(
    (name) => camelCase(name) === camelCase(written) || name.toLowerCase() === written,
  )
  const canCarry = !COMPLETE_TAGS.test(tag) && !NEVER_CARRIED.test(camelCase(written))
  if (!known && !canCarry && !ON_EVERY_ELEMENT.test(written)) return ignore(attribute, context)

  const name = camelCase(known ?? written)
  const fallback = defaultOf(builtIn, known ?? written)
  const value = typed(valueOf(attribute.parts, scope), attribute.name, fallback)
  // The platform needs `slot` only for native components. The runtime fills the slots of converted ones.
  const isUnlisted = !known && (written !== 'slot' || scope.analysis.hasNativeSlots)
  const unlistedAs = isUnlisted ? written : undefined
  const meanings: Meaning[] = [{ kind: 'property', name, value, unlistedAs, isOnByDefault: TRUE_SOURCE.test(fallback) }]
  const newer = NEWER_NAMES[`${tag} ${name}`]
  const earlier = element.attributes.slice(0, element.attributes.indexOf(attribute))
  if (newer && !earlier.some((other) => camelCase(other.name) === newer))
    meanings.push({ kind: 'property', name: newer, value })
  if (USER_STATE.test(`${tag} ${name}`)) meanings.push(...sourceOf(attribute, name, value, context))
  return meanings
}

function ofComponent(attribute: Attribute, name: string, context: ElementContext): Meaning[] {
  const { scope, element } = context
  const { usagesOf, liveFieldsOf, hasNativeSlots } = scope.analysis
  const value = valueOf(attribute.parts, scope)
  const isReserved = RESERVED_BY_REACT.test(name) || RESERVED_BY_RUNTIME.test(name)
  const reachesHost = name === 'slot' ? hasNativeSlots : /^(animation|role|aria-.*)$/.test(attribute.name)
  const reasons = usagesOf(scope.file, element.tag).map(
    (usage) => usage.kind === 'converted' && liveFieldsOf(usage.unit).get(name),
  )
  // Only glass-easel wakes observers for an equal value, so they alone are not worth a list of paths.
  const isLive = reasons.includes('set') || (reasons.includes('observed') && pathOf(value, scope))
  return [
    { kind: 'property', name, value, isReserved, unlistedAs: reachesHost ? attribute.name : undefined },
    ...(isLive ? sourceOf(attribute, name, value, context) : []),
  ]
}

function ofTag(attribute: Attribute, name: string, context: ElementContext): Meaning[] {
  if (isHtmlTag(context.element.tag) && !ON_EVERY_ELEMENT.test(attribute.name)) return ignore(attribute, context)
  const isTaken = RESERVED_BY_REACT.test(name) || RESERVED_BY_TARO.test(name)
  const value = valueOf(attribute.parts, context.scope)
  return [{ kind: 'property', name: isTaken ? camelCase(`attr-${name}`) : name, value, unlistedAs: attribute.name }]
}

export const property = (attribute: Attribute, context: ElementContext): Meaning[] => {
  const { scope, element, target } = context
  if (attribute.name.includes(':')) return ignore(attribute, context)
  const name = camelCase(attribute.name).replace(/[.-]/g, '_')
  if (name === 'id') return [{ kind: 'property', name, value: valueOf(attribute.parts, scope) }]
  if (target.kind === 'component') return ofComponent(attribute, name, context)
  const isOwn = target.kind === 'builtIn' && target.builtIn.attributes[attribute.name]
  // An attribute that the element lacks may be there only for a WXS observer to watch.
  if (!isOwn && attributeOf(element, `change:${attribute.name}`))
    return [{ kind: 'property', name, value: valueOf(attribute.parts, scope), isReserved: true }]
  return target.kind === 'builtIn' ? ofBuiltIn(attribute, target.builtIn, context) : ofTag(attribute, name, context)
}

/** `model:value="{{name}}"` is the value, and the path to which changes are written. */
export const model: AttributeRule = (attribute, context) => {
  const [, name] = /^model:(.*)$/.exec(attribute.name) ?? []
  if (name === undefined) return undefined
  const meanings = property({ ...attribute, name }, context)
  const [given] = meanings
  const path = given?.kind === 'property' && context.target.kind !== 'tag' && pathOf(given.value, context.scope)
  if (path) return [...meanings, { kind: 'model', name: camelCase(name), path }]
  context.scope.report('one-way-model', attribute.start, { name: attribute.name })
  return meanings
}
