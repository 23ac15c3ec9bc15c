import { staticValue } from '../../src/parse/wxml'
import { near } from '../../src/project/paths'
import type { AttributeRule } from './context'
import { stringProp } from './values'

/** A path with backslashes or the wrong letter case opens on the author's computer, and would not on a phone. */
export const mediaPaths: AttributeRule = (attribute, { body, builtIn, props }) => {
  const { name, raw, start } = attribute
  const isLocal =
    /^(src|poster)$/.test(name) && builtIn?.attributes[name] !== undefined && !/^([\w+.-]+:|\/\/)/.test(raw)
  if (!isLocal || !staticValue(attribute)) return false
  const { source } = body.file
  const meant = near(source.path, raw)
  const { tree } = body.conversion.project
  const actual = tree.has(meant) ? meant : tree.ignoringCase(meant)
  if (!actual || (actual === meant && !raw.includes('\\'))) return false
  if (actual !== meant) body.conversion.diagnostics.add('letter-case', source, start, { request: raw, actual })
  props.set(name, stringProp(`/${actual}`))
  return true
}
