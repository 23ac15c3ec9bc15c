import type { Rule } from 'postcss'
import selectorParser, { type Attribute, type Node } from 'postcss-selector-parser'
import { builtInOf, safeTag } from '../../src/analyze/built-ins'
import { isInKeyframes } from '../../src/analyze/styles'
import type { StyleContext, StyleRule } from './context'
import { commentOut } from './repairs'

/** Classes, pseudo-classes and lower-case tags need no change, and most selectors hold nothing else. */
const PLAIN =
  /^(?:(?:\.[A-Za-z_][\w-]*|::?(?!host|global|local|export|import)[a-z-]+|view|text|image|page|button)(?![\w-])[\s,>+~]*)+$/

function replaceWith(node: Node, text: string): void {
  node.replaceWith(selectorParser.string({ value: `${node.spaces.before}${text}${node.spaces.after}` }))
}

/** Taro does not put `data-*` on screen, so the runtime adds a class of the same weight for each. */
function dataSelector({ attribute, operator, value = '' }: Attribute, { scoped, conversion }: StyleContext): string {
  conversion.elements.selectedData.add(attribute)
  const name = operator
    ? `${attribute}--${value.replace(/[^\w-]/g, (letter) => `_${letter.charCodeAt(0)}`)}`
    : attribute
  if (operator && operator !== '=') return `[class*='${name}']`
  return scoped ? `:global(.${name})` : `.${name}`
}

function rewrite(node: Node, rule: Rule, context: StyleContext): void {
  const { scoped, inComponent } = context
  if (node.type === 'id' && scoped)
    replaceWith(node, inComponent ? `[id$='--${node.value}']` : `:global(${String(node).trim()})`)
  else if (node.type === 'pseudo' && node.value === ':host') replaceWith(node, `.__host${node.nodes.join('')}`)
  else if (node.type === 'pseudo' && /^:(global|local|export|import)$/.test(node.value)) throw new Error('not CSS')
  else if (node.type === 'attribute' && node.attribute.startsWith('data-')) {
    if (node.operator && !/^\^?=$/.test(node.operator))
      context.report('data-selector', rule, { selector: String(node).trim() })
    replaceWith(node, dataSelector(node, context))
  } else if (node.type === 'tag' && !/^:(nth|lang|dir)/.test(node.parent?.parent?.value ?? '')) {
    if (!/^[\w-]+$/.test(node.value)) throw new Error('not a tag')
    if (node.value !== 'page' && !builtInOf(node.value)) node.value = safeTag(node.value)
  }
}

/** CSS Modules scope classes. Ids stay global, `:host` becomes a class, and tags get the names that they have in JSX. */
export const selectors: StyleRule = (context) => {
  const processorFor = (rule: Rule) =>
    selectorParser((all) => {
      const nodes: Node[] = []
      all.walk((node) => void nodes.push(node))
      if (all.nodes.some((selector) => !selector.nodes.length) || all.toString().trimEnd().endsWith(','))
        throw new Error('empty')
      for (const node of nodes) rewrite(node, rule, context)
    })
  context.root.walkRules((rule) => {
    if ((PLAIN.test(rule.selector) && !/,\s*(,|$)/.test(rule.selector)) || isInKeyframes(rule)) return
    try {
      rule.selector = processorFor(rule).processSync(rule.selector)
    } catch {
      commentOut(
        rule,
        context.report('invalid-selector', rule, { selector: rule.selector.replace(/\s+/g, ' ').slice(0, 80) }),
      )
    }
  })
}
