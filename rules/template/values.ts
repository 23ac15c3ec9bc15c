import { type DataPath, literal, type Parts, type Value } from '../../src/ir/values'
import type { Mustache, Part } from '../../src/parse/mustache'
import type { Attribute } from '../../src/parse/wxml'
import type { Scope } from './context'
import { dataPath, expression } from './expressions'

/** The `{{ }}` of an attribute that is nothing else. Only then does a value keep its type. */
export function soleExpression({ parts }: Attribute): Mustache | undefined {
  return parts?.length === 1 && 'code' in parts[0] ? parts[0] : undefined
}

export const lowerParts = (parts: Part[], scope: Scope): Parts =>
  parts.map((part) => ('text' in part ? part.text : expression(part, scope)))

/** An attribute with no value is true. */
export function valueOf(written: Part[] | undefined, scope: Scope): Value {
  if (!written) return literal(true)
  const parts = lowerParts(written, scope)
  if (parts.every((part) => typeof part === 'string')) return literal(parts.join(''))
  return parts.length === 1 && typeof parts[0] === 'object' ? parts[0] : { kind: 'interpolation', parts }
}

export const pathOf = (value: Value, scope: Scope): DataPath | undefined =>
  value.kind === 'expression' ? dataPath(value.node, scope) : undefined

/** For classes and styles, where a run of white space is one space and the ends do not count. */
export function tidy(parts: Part[] | undefined, run: RegExp): Part[] {
  const tidied = (parts ?? []).map((part, index, all) => {
    if (!('text' in part)) return part
    const text = part.text.replace(run, ' ')
    const started = index === 0 ? text.trimStart() : text
    return { text: index === all.length - 1 ? started.trimEnd() : started }
  })
  return tidied.filter((part) => !('text' in part) || part.text)
}
