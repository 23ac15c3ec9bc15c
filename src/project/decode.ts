import { isUtf8 } from 'node:buffer'

export interface Decoded {
  text: string
  /** Set when the bytes fit no encoding well: the one that was used, and the first letter that may be wrong. */
  doubt?: { encoding: string; offset: number }
}

/** What Chinese saved as GBK seldom holds, and what Big5, Shift JIS or Latin-1 turns into when read as GBK. */
const ODD_IN_GBK = /[\uFFFD\uE000-\uF8FF\u3041-\u30F6]/
/** Rare Latin, phonetic and Near Eastern letters, which is what a short GBK text turns into when read as UTF-8. */
const ODD_IN_UTF8 = /[\u0180-\u036F\u0460-\u07FF]/

const iconv = (): typeof import('iconv-lite') => require('iconv-lite')
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** Text as the author saw it, whatever the editor saved: no byte-order mark, and `\n` for every line break. */
export function decode(bytes: Buffer): Decoded {
  const [encoding, suspect] = detect(bytes)
  const text = (encoding === 'UTF-8' ? bytes.toString() : iconv().decode(bytes, encoding))
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
  const offset = suspect ? text.search(suspect) : -1
  return offset < 0 ? { text } : { text, doubt: { encoding, offset } }
}

function detect(bytes: Buffer): [encoding: string, suspect?: RegExp] {
  const wide = wideEncoding(bytes)
  if (wide) return [wide]
  const asUtf8 = bytes.toString()
  if (isUtf8(bytes)) {
    const isGbk = ODD_IN_UTF8.test(asUtf8) && !bytes.some((byte) => (byte >= 0x80 && byte <= 0xa0) || byte >= 0xe0)
    return isGbk ? ['GBK', /\P{ASCII}/u] : ['UTF-8']
  }
  // One damaged letter must not turn all the others into GBK.
  const isDamaged = asUtf8.startsWith('\uFEFF') || count(asUtf8, /[\u3000-\u9FFF]/g) > count(asUtf8, /\uFFFD/g)
  if (isDamaged) return ['UTF-8', /\uFFFD/]
  // Western text has its accented letters one at a time, and GBK then swallows the next letter.
  const isPaired = bytes.some((byte, at) => byte >= 0xa1 && bytes[at + 1] >= 0xa1)
  return ['GB18030', isPaired ? ODD_IN_GBK : /\P{ASCII}/u]
}

/** UTF-16 and UTF-32, by their mark or by the zero bytes beside the ASCII that source files are full of. */
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  if (start === 'fffe0000') return 'UTF-32LE'
  if (start === '0000feff') return 'UTF-32BE'
  if (start.startsWith('fffe')) return 'UTF-16LE'
  if (start.startsWith('feff')) return 'UTF-16BE'
  const head = bytes.subarray(0, 512)
  const isMostlyZero = (side: number): boolean =>
    head.filter((byte, at) => at % 2 === side && byte === 0).length > head.length / 4
  if (!head.includes(0) || isMostlyZero(0) === isMostlyZero(1)) return undefined
  return isMostlyZero(1) ? 'UTF-16LE' : 'UTF-16BE'
}
