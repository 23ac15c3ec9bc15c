import { type Collector, offsetOf, type Source } from '../report/collector'

// Config files hold whatever the author wrote; each reader checks the fields that it uses.
// oxlint-disable-next-line typescript/no-explicit-any
export type Json = Record<string, any>

export const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Reads a config file, which may be empty or have comments and trailing commas. Undefined when it is broken. */
export function parseJson(source: Source, diagnostics: Collector): Json | undefined {
  try {
    const value = parseLeniently(source.text.trim() ? source.text : '{}')
    if (isRecord(value)) return value
    diagnostics.add('json-syntax', source, 0, { reason: 'not an object' })
  } catch (error) {
    const { lineNumber, columnNumber, message } = error as Error & { lineNumber?: number; columnNumber?: number }
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '')
    diagnostics.add('json-syntax', source, offsetOf(source.text, lineNumber, columnNumber), { reason })
  }
}

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return (require('json5') as typeof import('json5')).parse(text)
  }
}

/** Where a key or string value stands in a config file. */
export const offsetInJson = ({ text }: Source, value: string): number =>
  Math.max(0, text.indexOf(JSON.stringify(value)))
