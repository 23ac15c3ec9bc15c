import type { Command, CommandGroup } from '../command'
import { convertCommand } from './convert'
import { explainCommand } from './explain'
import { routesCommand } from './routes'
import { variantCommands } from './variant'
import { verifyCommand } from './verify'

/** In the order that --help lists them. */
export const commands: (Command | CommandGroup)[] = [
  convertCommand,
  verifyCommand,
  routesCommand,
  variantCommands,
  explainCommand,
]
