const OPTIONS = { semi: false, singleQuote: true, printWidth: 100, embeddedLanguageFormatting: 'off' } as const

/** Formats generated code, and so also proves that it parses. The author's own code never comes here. */
export async function format(path: string, code: string): Promise<string> {
  const oxfmt = require('oxfmt') as typeof import('oxfmt')
  const { code: formatted, errors } = await oxfmt.format(path, code, OPTIONS)
  if (errors.length) throw new Error(`${path}: ${errors[0].codeframe ?? errors[0].message}`)
  return formatted
}
