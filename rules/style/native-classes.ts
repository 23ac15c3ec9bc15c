import selectorParser from 'postcss-selector-parser'
import { isInKeyframes } from '../../src/analyze/styles'
import type { StyleRule } from './context'

/** A page may style the inside of a native component, whose classes keep their names. Any that it does not use may be one. */
export const nativeClasses: StyleRule = ({ conversion, sheet, root, scoped }) => {
  const ownWords = scoped && conversion.analysis.sheetsOverNatives.get(sheet)
  if (!ownWords) return
  const processor = selectorParser((all) => {
    all.walkClasses((node) => {
      if (ownWords.has(node.value) || node.value === '__host' || node.parent?.parent?.value === ':global') return
      const value = `${node.spaces.before}:global(${String(node).trim()})${node.spaces.after}`
      node.replaceWith(selectorParser.string({ value }))
    })
  })
  root.walkRules((rule) => {
    if (!isInKeyframes(rule)) rule.selector = processor.processSync(rule.selector)
  })
}
