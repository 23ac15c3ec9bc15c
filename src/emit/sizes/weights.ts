// How many bytes a file comes to in a build. Minifying for real would take longer than the whole conversion, so this
// counts what a minifier keeps. docs/size.md compares the result with real builds.
import { RESERVED_WORDS } from '../../parse/words'

const STRING = /'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|`[^`]*`/.source
const COMMENT = /\/\*[^]*?(?:\*\/|$(?![^]))/.source

const SCRIPT_TOKEN = new RegExp(
  [
    // A line of this length is minified already.
    /^.{1000,}/.source,
    STRING,
    `(\\/\\/.*|${COMMENT}|[ \\t\\r]+|\\n)`,
    /(^import [^'"]{0,999}['"].*|require\([^)\n]*\))/.source,
    /(<\/?[A-Z][\w.]*>?)/.source,
    /(\?\.|\?\?|\.\.\.)/.source,
    // A member, a key, an attribute or a method keeps its name.
    /\.[\w$]+|[\w$-]+(?=:|=["{]|\([^()\n]{0,80}\) \{)/.source,
    /([A-Za-z_$][\w$]*)/.source,
  ].join('|'),
  'gm',
)

/** What each comes to once it is compiled for old phones and minified. */
const BYTES = { module: 60, request: 10, openingTag: 11, closingTag: 1, newSyntax: 12, await: 70, variable: 2.2 }
/** The suffix of a scoped class. */
const SUFFIX_BYTES = 6

export function scriptWeight(text: string): number {
  let bytes = BYTES.module + Buffer.byteLength(text)
  const tokens = new RegExp(SCRIPT_TOKEN)
  // This meets every word of the app, and iterators would double its time.
  for (let match; (match = tokens.exec(text));) {
    const { 1: dropped, 2: request, 3: tag, 4: newSyntax, 5: name } = match
    if (dropped) bytes -= dropped[0] === '/' ? Buffer.byteLength(dropped) : dropped.length
    else if (request) bytes += BYTES.request - request.length
    else if (tag) bytes += (tag[1] === '/' ? BYTES.closingTag : BYTES.openingTag) - tag.length
    else if (newSyntax) bytes += BYTES.newSyntax
    else if (name === 'await' || name === 'async') bytes += BYTES.await
    else if (name && name.length > 1 && !RESERVED_WORDS.has(name)) bytes += BYTES.variable - name.length
  }
  return Math.round(bytes)
}

const SHEET_FILLER = new RegExp(`(${STRING})|${COMMENT}|\\s*([{};:,>])\\s*|\\s+`, 'g')

/** With `isModule`, its classes are scoped, and a script holds their names. */
export function sheetWeight(text: string, isModule: boolean): number {
  const short = text.replace(SHEET_FILLER, (token, string, mark) => string ?? mark ?? (token[0] === '/' ? '' : ' '))
  const classes = isModule ? (short.match(/\.[A-Za-z_][\w-]*(?=[^;{}]{0,500}\{)/g) ?? []) : []
  return Buffer.byteLength(short) + SUFFIX_BYTES * classes.length + [...new Set(classes)].join('').length
}
