import type { Command } from '../command'
import { convertCommand } from './convert'
import { explainCommand } from './explain'
import { verifyCommand } from './verify'

/** In the order that --help lists them. */
export const commands: Command[] = [convertCommand, verifyCommand, explainCommand]
