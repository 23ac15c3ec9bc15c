import type { ConvertOptions, Language } from '../types'
import { type Host, printable } from './terminal'
import { wordsIn } from './words'

export interface Progress {
  update: NonNullable<ConvertOptions['onProgress']>
  finish(): void
}

/** Silent on a short run. A terminal gets one line that is redrawn; a log gets a plain line now and then. */
export function startProgress({ stderr, env }: Host, lang: Language, now = Date.now): Progress {
  const say = wordsIn(lang)
  const live = Boolean(stderr.isTTY) && env.TERM !== 'dumb'
  const CLEAR_LINE = '\r\x1b[K'
  let due = now() + (live ? 500 : 10_000)
  let drawn = false
  return {
    update({ done, total, file }) {
      if (now() < due) return
      due = now() + (live ? 100 : 10_000)
      const text = say('converting', { done, total })
      // A line that wraps cannot be redrawn, and a Chinese letter takes two columns.
      const room = Math.max(1, Math.floor((stderr.columns || 80) / 2) - text.length)
      stderr.write(live ? `${CLEAR_LINE}${text} ${printable(file).slice(-room)}` : `${text}\n`)
      drawn = live
    },
    finish() {
      if (drawn) stderr.write(CLEAR_LINE)
    },
  }
}
