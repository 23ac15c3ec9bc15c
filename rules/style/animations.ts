import valueParser from 'postcss-value-parser'
import type { StyleRule } from './context'

const KEYWORDS =
  /^(none|inherit|initial|unset|revert|linear|ease(-in)?(-out)?|step-(start|end)|infinite|normal|reverse|alternate(-reverse)?|forwards|backwards|both|running|paused)$/i

/** Animation names are global on WeChat. One that only its own sheet uses is left for CSS Modules to scope. */
export const animations: StyleRule = ({ conversion, root, scoped, sheet }) => {
  if (!scoped || !/animation|keyframes/.test(sheet.compiled ? 'animation' : sheet.source.text)) return
  const local = new Set<string>()
  root.walkAtRules(/keyframes$/i, (rule) => {
    if (conversion.analysis.styles.sharedAnimations.has(rule.params)) rule.params = `:global(${rule.params})`
    else local.add(rule.params)
  })
  root.walkDecls(/animation(-name)?$/, (declaration) => {
    if (declaration.prop.startsWith('--')) return
    const parsed = valueParser(declaration.value)
    for (const node of parsed.nodes) {
      const isName = node.type === 'word' && /^-?[A-Za-z_]/.test(node.value) && !KEYWORDS.test(node.value)
      if (isName && !local.has(node.value)) node.value = `global(${node.value})`
    }
    declaration.value = parsed.toString()
  })
}
