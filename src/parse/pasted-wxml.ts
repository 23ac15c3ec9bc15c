import type { Collector, Source } from '../diagnostics/collector'
import { mustacheEnd } from './mustache'
import { INVISIBLE, offsetsOf, PASTED, type PastedPlaces, plainOf, reportPasted, ZERO_WIDTH } from './pasted'

const START = new RegExp(`<!--|\\{\\{|</?${ZERO_WIDTH.source}*[A-Za-z_]`, 'g')
/** An ASCII string, or else one in the quotes of a Chinese input method, which types either end of a pair. */
const STRING = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|([“”][^“”"]*[“”"]|[‘’][^‘’']*[‘’'])/g
/** Most values are text, which may hold anything. These are code or names. */
const SPOILERS: [attribute: RegExp, characters: RegExp][] = [
  [/^style$/, PASTED],
  [/^(wx:|(capture-|mut-)?(bind|catch))/, INVISIBLE],
  [/^(class|id|is|name|src|url)$/, ZERO_WIDTH],
]

const matchAt = (pattern: RegExp, text: string, offset: number): string | undefined => {
  pattern.lastIndex = offset
  return pattern.exec(text)?.[0]
}
const blank = (text: string): string => ' '.repeat(text.length)

class Scanner implements PastedPlaces {
  readonly replaced: number[] = []
  readonly kept: number[] = []
  private readonly lastClose: number

  constructor(private readonly text: string) {
    const starts = new RegExp(START)
    this.lastClose = text.lastIndexOf('}}')
    let textStart = 0
    for (let match; (match = starts.exec(text));) {
      const { 0: found, index } = match
      if (found === '{{') starts.lastIndex = this.mustache(index)
      else {
        starts.lastIndex = found === '<!--' ? text.indexOf('-->', index) + 1 || text.length : this.tag(index)
        this.beforeBranch(textStart, index, starts.lastIndex)
        textStart = found === '<!--' ? starts.lastIndex + 2 : starts.lastIndex
      }
    }
  }

  private replaceIn(piece: string, start: number): void {
    for (const offset of offsetsOf(PASTED, piece, start)) this.replaced.push(offset)
  }

  /** Indentation between tags is text, which WeChat shows. It refuses any between `wx:if` and `wx:else`. */
  private beforeBranch(start: number, tagStart: number, tagEnd: number): void {
    const between = this.text.slice(start, tagStart)
    if (!INVISIBLE.test(between) || !/\swx[:：]el(se|if)\b/.test(this.text.slice(tagStart, tagEnd))) return
    if (!between.split(INVISIBLE).join('').trim()) this.replaceIn(between, start)
  }

  /** Like the other readers here, returns the offset past what it has read. */
  private mustache(start: number): number {
    if (start + 2 > this.lastClose) return start + 2
    const end = mustacheEnd(this.text, start)
    const quotesAlone = (string: string, isPasted?: string): string =>
      isPasted ? string[0] + blank(string.slice(2)) + string.at(-1) : blank(string)
    this.replaceIn(this.text.slice(start, end).replace(STRING, quotesAlone), start)
    return end
  }

  private tag(start: number): number {
    const { text } = this
    let at = start
    while (at < text.length && text[at] !== '>') {
      const syntax = matchAt(/[^>"'“”‘’]+/y, text, at)
      if (syntax) this.replaceIn(syntax, at)
      at += syntax?.length ?? 0
      if (at < text.length && text[at] !== '>') at = this.value(at, syntax?.split(/[\s=]+/).findLast(Boolean) ?? '')
    }
    const hasCode = /^<wxs\b/.test(text.slice(start, start + 5)) && text[at - 1] !== '/'
    return Math.max(at + 1, hasCode ? text.indexOf('</wxs', at) : 0)
  }

  private value(start: number, name: string): number {
    const { text } = this
    const quote = plainOf(text[start])
    let plain = ''
    let end = start + 1
    while (end < text.length && text[end] !== quote && !this.isPastedEnd(start, end)) {
      const piece = text.startsWith('{{', end)
        ? blank(text.slice(end, this.mustache(end)))
        : matchAt(/[^][\w -]*/y, text, end)!
      plain += piece
      end += piece.length
    }
    for (const at of [start, end]) this.replaceIn(text.charAt(at), at)
    const spoilers = SPOILERS.find(([attribute]) => attribute.test(name))?.[1]
    const code = plain.replace(/url\([^)]*\)|"[^"]*"|'[^']*'/g, blank)
    if (spoilers) this.kept.push(...offsetsOf(spoilers, code, start + 1))
    return end + 1
  }

  /** After an ASCII quote, a Chinese one is text, unless it stands at an attribute's end and no ASCII one does. */
  private isPastedEnd(start: number, at: number): boolean {
    const { text } = this
    const quote = plainOf(text[start])
    if (plainOf(text[at]) !== quote || !matchAt(/.(\s*\/?>|\s+[\w:：-]+\s*(=|\/?>|\s))/y, text, at)) return false
    const next = text.indexOf(quote, at)
    return text[start] !== quote || next < 0 || text[next - 1] === '='
  }
}

/**
 * The text with ASCII for each pasted character in its tags and expressions, where WeChat refuses them. Offsets hold:
 * a character with no width becomes a space at the end of its word. Reports those, and the ones that spoil a value.
 */
export function withoutPasted(source: Source, diagnostics: Collector): string {
  if (!PASTED.test(source.text)) return source.text
  const { replaced, kept } = new Scanner(source.text)
  for (const at of kept) reportPasted(diagnostics, source, at)
  if (!replaced.length) return source.text
  const letters = source.text.split('')
  for (const at of replaced.sort((a, b) => b - a)) {
    reportPasted(diagnostics, source, at, 'pasted-character-replaced')
    let end = at
    const plain = plainOf(letters[at])
    for (; !plain && /[\w:.$-]/.test(letters[end + 1] ?? ''); end++) letters[end] = letters[end + 1]
    letters[end] = plain || ' '
  }
  return letters.join('')
}
