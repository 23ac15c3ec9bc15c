import { type AnyNode, type CssSyntaxError, parse, type Root } from 'postcss'
import { type Collector, offsetOf, type Source } from '../report/collector'
import { MAX_NESTING, tooDeepIn } from './limits'

const blocksIn = (node: AnyNode): AnyNode[] =>
  ('nodes' in node && node.nodes?.filter((child) => 'nodes' in child)) || []

/** Parses a sheet. One that is malformed is repaired the way a browser would, with a diagnostic. */
export function parseWxss(source: Source, diagnostics: Collector): Root {
  const root = parseOrRepair(source, diagnostics)
  const deepest = tooDeepIn<AnyNode>(root, blocksIn)
  if (!deepest) return root
  diagnostics.add('too-deep', source, deepest.source?.start?.offset ?? 0, { limit: MAX_NESTING })
  return parse('')
}

function parseOrRepair(source: Source, diagnostics: Collector): Root {
  // No source map is read: its comment could name any file.
  const options = { map: false }
  try {
    return parse(source.text, options)
  } catch (error) {
    const { line, column, reason } = error as CssSyntaxError
    diagnostics.add('wxss-repaired', source, offsetOf(source.text, line, column), { reason })
    return (require('postcss-safe-parser') as typeof import('postcss-safe-parser'))(source.text, options) as Root
  }
}
