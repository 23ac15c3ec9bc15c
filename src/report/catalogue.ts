import { scriptMessages } from '../../rules/script/messages'
import { styleMessages } from '../../rules/style/messages'
import { templateMessages } from '../../rules/template/messages'
import { cliMessages } from '../cli/messages'
import { parseMessages } from '../parse/messages'
import { folderMessages } from '../project/folder-messages'
import { portabilityMessages } from '../portability/messages'
import { projectMessages } from '../project/messages'
import { routeMessages } from '../routes/messages'
import type { Language } from '../types'
import { variantMessages } from '../variants/messages'
import { verifyMessages } from '../verify/messages'
import { writeMessages } from '../write/messages'
import { fill, type Message, type Params } from './message'

/** Every diagnostic, by code. Codes are a promise to users: add them, never rename them. */
export const catalogue = {
  ...cliMessages,
  ...verifyMessages,
  ...routeMessages,
  ...variantMessages,
  ...writeMessages,
  ...folderMessages,
  ...projectMessages,
  ...parseMessages,
  ...scriptMessages,
  ...styleMessages,
  ...templateMessages,
  ...portabilityMessages,
} satisfies Record<string, Message>

export type Code = keyof typeof catalogue

export function describe(code: Code, params: Params, lang: Language): { message: string; fix: string } {
  const [message, fix] = catalogue[code][lang]
  return { message: fill(message, params), fix: fill(fix, params) }
}
