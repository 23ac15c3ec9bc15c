// The attributes that mean the same on every element.
import { type Attribute, staticValue } from '../../src/parse/wxml'
import { camelCase, CLASS_MARKS } from '../../src/runtime/contract'
import { componentOf } from './components'
import type { AttributeRule, ElementContext } from './context'
import { tidy, valueOf } from './values'

const DIRECTIVES = /^wx:(if|elif|else|for|for-items|for-item|for-index|key)$/
const CLASS_GAP = new RegExp(`[\\s${CLASS_MARKS}]+`, 'g')

export function ignore({ name, start }: Attribute, { scope, element }: ElementContext): [] {
  scope.note('ignored-attribute', start, { name, tag: element.tag })
  return []
}

export const directives: AttributeRule = (attribute, context) => {
  const { name, start } = attribute
  if (name.startsWith('worklet:')) context.scope.report('worklet', start)
  else if (/^(slot|let):/.test(name)) context.scope.report('slot-value', start, { name })
  else if (!DIRECTIVES.test(name))
    return /^(wx[:-]|[^A-Za-z_])|[^\w:.-]/.test(name) ? ignore(attribute, context) : undefined
  return []
}

/** Class names and styles stay as the author wrote them. To WeChat a dot or a comma parts class names as a space does. */
export const classAndStyle: AttributeRule = ({ name, parts }, { scope }) => {
  if (name !== 'class' && name !== 'style') return undefined
  const tidied = tidy(parts, name === 'class' ? CLASS_GAP : /\s*\n\s*/g)
  return tidied.length ? [{ kind: name, value: valueOf(tidied, scope) }] : []
}

/** WeChat lower-cases a dataset name before it joins the words, and keeps the case of a mark. */
export const datasetAndMarks: AttributeRule = ({ name: written, parts }, { scope }) => {
  const [, prefix, rest] = /^(data-|data:|mark:)(.+)$/.exec(written) ?? []
  if (!prefix) return undefined
  const name = (prefix === 'data-' ? rest.toLowerCase() : rest).replace(/[:.]/g, '_')
  return [{ kind: prefix === 'mark:' ? 'mark' : 'dataset', name, value: valueOf(parts, scope) }]
}

export const generics: AttributeRule = (attribute, { scope, target }) => {
  const [, name] = /^generic:(.*)$/.exec(attribute.name) ?? []
  if (name === undefined) return undefined
  const component = componentOf(staticValue(attribute) ?? '', scope)
  if (component && target.kind === 'component') return [{ kind: 'generic', name, component }]
  scope.report('generic-left-out', attribute.start, { name: attribute.name })
  return []
}

/** `change:x="{{wxs.observer}}"` */
export const changeObserver: AttributeRule = ({ name: written, parts }, { scope }) => {
  const [, name] = /^change:(.*)$/.exec(written) ?? []
  return name === undefined ? undefined : [{ kind: 'observer', name: camelCase(name), value: valueOf(parts, scope) }]
}
