// The author's class names as those on screen: `styles.name`, and the plain name where a global sheet has it.
import type * as t from '@babel/types'
import { LIST, may } from '../../../rules/hooks/kinds'
import { partsOf } from '../../../rules/hooks/markup'
import { resultsOf } from '../../../rules/hooks/selectors'
import type { Expression, Parts, Value } from '../../ir/values'
import { CLASS_MARKS } from '../../runtime/contract'
import * as b from '../syntax/builders'
import type { Scope } from './context'
import { expression, given, kindOf, orEmpty } from './values'

const CLASS_NAME = new RegExp(`[^\\s${CLASS_MARKS}]+`, 'g')

/** One name, or code that gives some. */
type Word = string | t.Expression

const isFixed = (node: t.Node): boolean =>
  node.type !== 'ArrayExpression' && resultsOf(node).every(({ type }) => type === 'StringLiteral')

function joined(words: Word[]): t.Expression {
  if (words.every((word) => typeof word === 'string')) return b.string(words.join(' '))
  return words.length === 1
    ? (words[0] as t.Expression)
    : b.template(words.flatMap((word, index) => (index ? [' ', word] : [word])))
}

function wordsOfName(name: string, { frame }: Scope): Word[] {
  const { plan, conversion } = frame
  const external = frame.externalClass(name)
  if (external) return [b.identifier(external)]
  if (plan.pageClasses.has(name)) return [b.call(frame.classLookup(), b.string(name))]
  const scoped = plan.sheets
    .filter((sheet) => conversion.styles.modules.get(sheet)!.classes.has(name))
    .map((sheet) => b.member(b.identifier(frame.sheet(sheet)), name))
  const isGlobal = conversion.forms!.globalClasses.has(name)
  // A name that ends in `_` is out of the reach of app.css.
  if (plan.isIsolated && isGlobal) return scoped.length ? scoped : [`${name}_`]
  return isGlobal || !scoped.length || plan.selected.has(name) ? [name, ...scoped] : scoped
}

const wordsOfText = (text: string, at: Scope): Word[] =>
  [...new Set(text.match(CLASS_NAME))].flatMap((name) => wordsOfName(name, at))

function wordsOfData(parts: Parts, at: Scope): Word[] {
  const { plan } = at.frame
  const [only] = parts.length === 1 ? (parts as Expression[]) : []
  const isPlain = !plan.sheets.length && !plan.isIsolated && !plan.pageClasses.size
  if (isPlain && !(only && may(kindOf(only.node, at), LIST))) {
    const pieces = parts.map((part) => (typeof part === 'string' ? part : orEmpty(part.node, at)))
    return [only ? (pieces[0] as t.Expression) : b.template(pieces)]
  }
  const lookup = at.frame.classLookup()
  if (only) return [b.call(lookup, expression(only.node, at))]
  const quasi = b.template(parts.map((part) => (typeof part === 'string' ? part : expression(part.node, at))))
  return [{ type: 'TaggedTemplateExpression', tag: b.identifier(lookup), quasi }]
}

/** One expression, with the text that touches it on either side. */
function wordsOfChoice(part: Expression, before: string, after: string, at: Scope): Word[] {
  const { node } = part
  const branch = (inner: t.Node, scope: Scope): t.Expression =>
    joined(wordsOfChoice({ ...part, node: inner as t.Expression }, before, after, scope))
  if (node.type === 'StringLiteral') return wordsOfText(before + node.value + after, at)
  if (node.type === 'ConditionalExpression') {
    const [yes, no] = [
      branch(node.consequent, given(node.test, true, at)),
      branch(node.alternate, given(node.test, false, at)),
    ]
    return [b.conditional(expression(node.test, at), yes, no)]
  }
  if (!before && !after && node.type === 'LogicalExpression' && node.operator === '&&')
    return [b.conditional(expression(node.left, at), branch(node.right, given(node.left, true, at)), b.string(''))]
  if (
    !before &&
    !after &&
    node.type === 'ArrayExpression' &&
    node.elements.every((item) => item?.type !== 'SpreadElement')
  )
    return node.elements.flatMap((item) =>
      item ? wordsOfChoice({ ...part, node: item as t.Expression }, '', '', at) : [],
    )
  if (!before && !after && /^(Null|Boolean)Literal$/.test(node.type)) return []
  return wordsOfData([before, part, after].filter(Boolean), at)
}

/** Splits the parts wherever there is white space between them whatever the data. */
function groupsOf(parts: Parts): Parts[] {
  function startsApart(index: number): boolean {
    const part = parts[index]
    if (typeof part !== 'object') return part === undefined || /^\s/.test(part)
    const texts = isFixed(part.node) ? resultsOf(part.node).map((node) => (node as t.StringLiteral).value) : ['x']
    return (
      part.node.type !== 'LogicalExpression' &&
      texts.every((text) => (text ? /^\s/.test(text) : startsApart(index + 1)))
    )
  }
  const groups: Parts[] = [[]]
  parts.forEach((part, index) => {
    if (typeof part === 'object') {
      if (startsApart(index)) groups.push([])
      groups.at(-1)!.push(part)
    } else {
      const [first, ...rest] = part.split(/\s+/)
      groups.at(-1)!.push(first)
      groups.push(...rest.map((text) => [text]))
    }
  })
  return groups.map((group) => group.filter(Boolean)).filter((group) => group.length)
}

function wordsOfGroup(group: Parts, at: Scope): Word[] {
  const [part, other] = group.filter((each) => typeof each === 'object')
  if (!part) return wordsOfText(group.join(''), at)
  const position = group.indexOf(part)
  return other
    ? wordsOfData(group, at)
    : wordsOfChoice(part, group.slice(0, position).join(''), group.slice(position + 1).join(''), at)
}

/** A template literal inside another is written as part of it. */
function flattened(written: t.Expression): t.Expression {
  if (written.type !== 'TemplateLiteral') return written
  const partsOf = (literal: t.TemplateLiteral): Word[] =>
    literal.quasis.flatMap(({ value }, index) => {
      const inner = literal.expressions[index] as t.Expression | undefined
      return [value.cooked!, ...(inner?.type === 'TemplateLiteral' ? partsOf(inner) : inner ? [inner] : [])]
    })
  return b.template(partsOf(written))
}

export function classNames(value: Value, at: Scope): t.Expression {
  const isBare = value.kind === 'literal' && value.value === true
  const parts = isBare ? [] : partsOf(value)
  return flattened(joined(groupsOf(parts.filter(Boolean)).flatMap((group) => wordsOfGroup(group, at))))
}
