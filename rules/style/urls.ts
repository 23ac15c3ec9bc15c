import valueParser from 'postcss-value-parser'
import { near } from '../../src/project/paths'
import type { StyleRule } from './context'

/** A local `url()` starts from the root, where assets are copied, because the build moves the sheet. */
export const urls: StyleRule = ({ sheet, root }) => {
  root.walkDecls((declaration) => {
    if (!/url\(\s*['"]?(?![\w+.-]+:|[/#'")\s])/i.test(declaration.value)) return
    const parsed = valueParser(declaration.value)
    parsed.walk((node) => {
      const [target] = node.type === 'function' && node.value.toLowerCase() === 'url' ? node.nodes : []
      if (target?.value && !/^([\w+.-]+:|[/#])/.test(target.value))
        target.value = `/${near(sheet.source.path, target.value)}`
    })
    declaration.value = parsed.toString()
  })
}
