import type { Command } from '../command'
import { convertCommand } from './convert'
import { explainCommand } from './explain'

/** In the order that --help lists them. */
export const commands: Command[] = [convertCommand, explainCommand]
