import type { ArgumentsCamelCase, Argv } from 'yargs'
import type { Language } from '../types'
import type { Host } from './terminal'

export interface Context extends Host {
  /** From --lang, or else from the locale. */
  lang: Language
}

/** `run` loads its heavy code itself, so that --help is quick. It returns the exit code, or throws a Refusal. */
export interface Command<Options = unknown> {
  /** In yargs' notation, such as `explain [code]`. */
  usage: string | string[]
  describe: Record<Language, string>
  options(yargs: Argv, lang: Language): Argv<Options>
  run(args: ArgumentsCamelCase<Options>, context: Context): Promise<number> | number
}

/** Commands that share a first word, as `variant add` and `variant list` do. */
export interface CommandGroup extends Pick<Command, 'usage' | 'describe'> {
  commands: Command[]
  /** The error for the first word alone. */
  missing: Command['describe']
}

/** Infers the type of `args` from the options. */
export function defineCommand<Options>(command: Command<Options>): Command {
  return command as Command
}

/** For an option that takes one value: given twice, the last one wins, so that a flag can override an npm script's. */
export function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? value.at(-1)! : value
}
