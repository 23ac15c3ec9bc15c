import { type CssSyntaxError, parse, type Root } from 'postcss'
import { type Collector, offsetOf, type Source } from '../report/collector'

/** Parses a sheet. One that is malformed is repaired the way a browser would, with a diagnostic. */
export function parseWxss(source: Source, diagnostics: Collector): Root {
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
