import { traverseFast } from '@babel/types'
import type { EventBinding } from '../../src/ir/bindings'
import { isName, literal, type Value } from '../../src/ir/values'
import { type Attribute, type EventAttribute, eventAttribute, staticValue } from '../../src/parse/wxml'
import { BUBBLING_EVENTS, bubbles, CUSTOM_EVENT, eventTitle, exactEventTitle } from '../../src/runtime/contract'
import type { AttributeRule, ElementContext, Scope } from './context'
import { mayBeWxs } from './expressions'
import { valueOf } from './values'

/** These have no events but the bubbling ones, so any other comes from a component's `triggerEvent`. */
const PLAIN_TAGS = /^(view|text|cover-view|label|icon|swiper-item)$/

type Spelling = Pick<EventBinding, 'title' | 'isUnlisted'>

/** `ownTitle` is how to spell the event if a converted component triggers it. */
function spell(event: string, ownTitle: string, { target, element }: ElementContext): Spelling {
  const bubbling = bubbles(event) ? BUBBLING_EVENTS[event] : undefined
  if (target.kind === 'component') return { title: ownTitle, isUnlisted: Boolean(bubbling) }
  const custom = CUSTOM_EVENT + ownTitle
  // `onClick` means a tap, so an event named `click` needs another prop.
  if (target.kind === 'tag')
    return {
      title: bubbling ?? (event === 'click' ? CUSTOM_EVENT + eventTitle(event) : eventTitle(event)),
      isUnlisted: true,
    }
  const known = target.builtIn.events.map((name) =>
    name === 'LongTap' && element.tag !== 'canvas' ? 'LongPress' : name,
  )
  const title = bubbling ?? known.find((candidate) => candidate.toLowerCase() === event)
  if (title) return { title, isUnlisted: event !== 'tap' && !known.includes(title) }
  const isCustom = PLAIN_TAGS.test(element.tag) || !/^[a-z]+$/.test(event) || event === 'click'
  return isCustom ? { title: custom, isUnlisted: false } : { title: eventTitle(event), isUnlisted: true }
}

/** A `catch` with no value still stops the event, and so does one that names the method `true`. */
function handlerOf(attribute: Attribute, mode: EventBinding['mode'], scope: Scope): Value | undefined {
  const method = attribute.parts ? staticValue(attribute) : ''
  if (mode === 'catch' && (method?.trim() === '' || method === 'true')) return undefined
  return method?.trim() === '' ? literal('') : valueOf(attribute.parts, scope)
}

function readsWxs(handler: Value | undefined, scope: Scope): boolean {
  let found = false
  if (handler?.kind === 'expression')
    traverseFast(handler.node, (node) => void (found ||= isName(node) && mayBeWxs(node.name, scope)))
  return found
}

/** Whether the handler is a name that is not empty, or a function of a WXS module. */
function isAlwaysBound(handler: Value | undefined): boolean {
  if (!handler || handler.kind === 'literal') return true
  const node = handler.kind === 'expression' ? handler.node : undefined
  if (node?.type === 'StringLiteral') return node.value !== ''
  if (node?.type !== 'MemberExpression' || node.computed) return false
  return isName(node.object) && node.object.reference.kind === 'wxs'
}

/** Only the platform's own `catch` can stop the page from scrolling, or an enclosing control from acting on the event. */
function nativeCatchOf(
  event: string,
  handler: Value | undefined,
  context: ElementContext,
): EventBinding['nativeCatch'] {
  const { scope, element } = context
  if (event === 'touchmove') return isAlwaysBound(handler) ? 'always' : 'switched'
  if (bubbles(event)) return scope.analysis.reachesControl(element, event) ? 'always' : undefined
  return /^[hv]touchmove$/.test(event) && element.tag === 'movable-view' ? 'always' : undefined
}

/** Whether a name that starts with `on` cannot be a property. Where the properties are unknown, only `ontap` and its kind. */
function namesEvent(name: string, event: string, { scope, target }: ElementContext): boolean {
  if (target.kind === 'builtIn')
    return bubbles(event) || target.builtIn.events.some((each) => each.toLowerCase() === event)
  const unit = target.kind === 'component' ? target.component.unit : undefined
  const definition = unit && scope.analysis.models.definitionOf(unit)
  if (definition?.properties.has(name)) return false
  return bubbles(event) || Boolean(definition && !definition.opaque.length && !definition.behaviors.length)
}

/** `ontap` is an early spelling of `bindtap`, which WeChat still reads. */
function earlySpelling({ name }: Attribute, context: ElementContext): EventAttribute | undefined {
  const event = /^on([a-z]+)$/.exec(name)?.[1]
  return event && namesEvent(name, event, context)
    ? { event, mode: 'bind', isCapture: false, hasColon: false }
    : undefined
}

/** `bind`, `catch` and `mut-bind`, in either phase. */
export const events: AttributeRule = (attribute, context) => {
  const written = eventAttribute(attribute.name) ?? earlySpelling(attribute, context)
  if (!written) return undefined
  const { mode, isCapture, hasColon } = written
  const { scope, element, target } = context
  if (mode === 'catch' && staticValue(attribute) === '') {
    scope.note('empty-catch', attribute.start, { name: attribute.name })
    return []
  }
  const { eventNames } = scope.analysis
  const event = written.event === 'longtap' && element.tag !== 'canvas' ? 'longpress' : written.event
  if (event !== written.event) scope.report('long-tap', attribute.start)
  const other = target.kind === 'tag' && eventNames.twinOn(element.tag, event)
  if (other) scope.report('event-twins', attribute.start, { event, other, tag: element.tag })

  const handler = handlerOf(attribute, mode, scope)
  const isWxs = readsWxs(handler, scope)
  if (isWxs) scope.note('wxs-handler', attribute.start)
  const nativeCatch = mode === 'catch' ? nativeCatchOf(event, handler, context) : undefined
  // WeChat's two engines read `bindlong-ring` differently, so that form hears both spellings.
  const isExact = !bubbles(event) && (hasColon || !event.includes('-')) && eventNames.hasTwin(event)
  const spelling = spell(event, isExact ? exactEventTitle(event) : eventTitle(event), context)
  return [{ kind: 'event', event, mode, isCapture, handler, isWxs, nativeCatch, ...spelling }]
}
