import { createColors } from 'picocolors'
import type { Language } from '../types'

export interface Stream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

/** What a command needs of its process. Tests pass their own. */
export interface Host {
  stdout: Stream
  stderr: Stream
  env: Record<string, string | undefined>
}

export function localeLanguage(env: Host['env']): Language {
  // Windows has none of these variables.
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || Intl.DateTimeFormat().resolvedOptions().locale
  return /^zh/i.test(locale) ? 'zh' : 'en'
}

/** Source text must not move the cursor or set colours. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD')
}

export class Terminal {
  readonly colors: ReturnType<typeof createColors>

  constructor(
    private readonly stream: Stream,
    env: Host['env'],
    readonly lang: Language,
  ) {
    const wanted = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : Boolean(stream.isTTY) && env.TERM !== 'dumb'
    this.colors = createColors(wanted && !env.NO_COLOR)
  }

  print(...lines: string[]): void {
    this.stream.write(`${lines.join('\n')}\n`)
  }
}
