import { isAscii, isUtf8 } from 'node:buffer'
import { fitOf, isAmbiguous, likelier, surely, type Survey } from './legacy-encodings'

export interface Decoded {
  text: string
  /** Set when the bytes fit no encoding well: the one that was used, and the first letter that may be wrong. */
  doubt?: { encoding: string; offset: number }
}

/** What is known besides the bytes. */
export interface Hints {
  /** The user's word for the encoding of files that are not plainly Unicode. */
  named?: string
  /** Asked only for a file that leaves a doubt. */
  survey?: () => Survey
}

type Guess = [encoding: string, suspect?: RegExp]

const DAMAGE = /\uFFFD/
const NOT_ASCII = /\P{ASCII}/u
/** What Chinese saved as GBK seldom holds, and what Shift JIS turns into when read as GBK. */
const ODD_IN_GBK = /[\uFFFD\uE000-\uF8FF\u3041-\u30F6]/
/** Rare Latin, phonetic and Near Eastern letters, which is what a short GBK text turns into when read as UTF-8. */
const ODD_IN_UTF8 = /[\u0180-\u036F\u0460-\u07FF]/

const iconv = (): typeof import('iconv-lite') => require('iconv-lite')
export const isEncoding = (name: string): boolean => iconv().encodingExists(name)
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** Text as the author saw it, whatever the editor saved: no byte-order mark, and `\n` for every line break. */
export function decode(bytes: Buffer, hints: Hints = {}): Decoded {
  const asUtf8 = bytes.toString()
  const [encoding, suspect] = detect(bytes, asUtf8, hints)
  const text = (encoding === 'UTF-8' ? asUtf8 : iconv().decode(bytes, encoding))
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
  const offset = suspect ? text.search(suspect) : -1
  return offset < 0 ? { text } : { text, doubt: { encoding, offset } }
}

function detect(bytes: Buffer, asUtf8: string, hints: Hints): Guess {
  const wide = wideEncoding(bytes)
  if (wide) return [wide]
  if (isAscii(bytes)) return ['UTF-8']
  if (isUtf8(bytes)) return isAmbiguous(asUtf8) ? guessAmbiguous(asUtf8, hints) : ['UTF-8']
  // One damaged letter must not turn all the others into GBK.
  const isDamaged = asUtf8.startsWith('\uFEFF') || count(asUtf8, /[\u3000-\u9FFF]/g) > count(asUtf8, /\uFFFD/g)
  if (hints.named && !asUtf8.startsWith('\uFEFF')) return [hints.named, DAMAGE]
  return isDamaged ? ['UTF-8', DAMAGE] : guessLegacy(bytes, hints)
}

/** The bytes are as good in UTF-8 as in GBK, so the project's other files decide. */
function guessAmbiguous(asUtf8: string, { named, survey }: Hints): Guess {
  if (named) return [named, DAMAGE]
  const others = survey?.()
  if (others && others.legacy > others.utf8) {
    const encoding = likelier(others.fit)
    return others.utf8 === 0 && surely(others.fit) ? [encoding] : [encoding, NOT_ASCII]
  }
  if (ODD_IN_UTF8.test(asUtf8)) return ['GBK', NOT_ASCII]
  return !others || (others.utf8 > 0 && others.legacy === 0) ? ['UTF-8'] : ['UTF-8', NOT_ASCII]
}

/** A short text fits both GBK and Big5, and then takes the encoding of the project's other files. */
function guessLegacy(bytes: Buffer, { survey }: Hints): Guess {
  const own = fitOf(bytes)
  const sure = surely(own) ?? (survey && surely(survey().fit))
  const fits = sure && own[sure] === own[likelier(own)] && own[sure] <= own.pairs / 2
  return fits ? [sure, sure === 'Big5' ? DAMAGE : ODD_IN_GBK] : [likelier(own), NOT_ASCII]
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
