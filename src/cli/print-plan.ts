import path from 'node:path'
import { REPORT_FOLDER } from '../report/folder'
import { isHeldBack } from '../write/apply'
import type { Change, Plan } from '../write/plan'
import type { Settings } from './settings'
import { printable, type Terminal } from './terminal'
import { type Word, wordsIn } from './words'

const MAX_FILES = 50
const MAX_DIFFS = 20
const MAX_DIFF_LINES = 60
const MAX_DIFF_WIDTH = 240

function shortened(terminal: Terminal, lines: string[], limit: number, { verbose }: Settings): string[] {
  if (verbose || lines.length <= limit) return lines
  return [...lines.slice(0, limit), wordsIn(terminal.lang)('moreLines', { count: lines.length - limit })]
}

function whyGuarded({ obstacle, guard, kind, editOnly }: Change): Word {
  if (obstacle) return 'keptObstacle'
  if (guard === 'added') return 'keptAdded'
  if (kind === 'remove') return 'keptStale'
  return editOnly ? 'keptEditOnly' : 'keptEdited'
}

/** What a run did to the output folder, or what a dry run would do. */
export function printChanges(terminal: Terminal, plan: Plan, settings: Settings): void {
  const say = wordsIn(terminal.lang)
  const made = plan.changes.filter((change) => !isHeldBack(change, settings.force))
  if (settings.dryRun && made.length > 0 && !settings.quiet) {
    const lines = made.map((change) => `  ${say(change.kind)} ${printable(change.path)}`)
    terminal.print(shortened(terminal, lines, MAX_FILES, settings).join('\n'))
  }
  const count = (kind: Change['kind']) => made.filter((change) => change.kind === kind).length
  const totals = { create: count('create'), update: count('update'), remove: count('remove') }
  terminal.print(
    say(settings.dryRun ? 'wouldWrite' : 'wrote', { output: plan.output, unchanged: plan.unchanged, ...totals }),
  )

  const list = (title: Word, changes: Change[]) => {
    if (changes.length === 0) return
    const lines = changes.map(
      (change) => `  ${change.path} (${say(whyGuarded(change), { obstacle: change.obstacle ?? '' })})`,
    )
    terminal.print(terminal.colors.yellow(say(title)), printable(lines.join('\n')))
  }
  const replaced = made.filter((change) => change.guard)
  const kept = plan.changes.filter((change) => isHeldBack(change, settings.force))
  list('replaced', replaced)
  list('kept', kept)
}

/** The result of --check. */
export function printDifferences(terminal: Terminal, plan: Plan, settings: Settings): void {
  const { colors } = terminal
  const { output, changes } = plan
  const say = wordsIn(terminal.lang)
  if (changes.length === 0) return terminal.print(colors.green(say('checkSame', { output, count: plan.unchanged })))

  const { diffLines } = require('../write/diff') as typeof import('../write/diff')
  const paint: Record<string, (text: string) => string> = { '+': colors.green, '-': colors.red, '@': colors.cyan }
  const updates = changes.filter((change) => change.kind === 'update')
  for (const change of settings.verbose ? updates : updates.slice(0, MAX_DIFFS)) {
    const lines = diffLines(output, change).map((line) => {
      const clipped = line.length > MAX_DIFF_WIDTH && !settings.verbose ? `${line.slice(0, MAX_DIFF_WIDTH)}…` : line
      return (paint[line[0]] ?? String)(printable(clipped))
    })
    if (lines.length === 0) continue
    const name = printable(change.path)
    const head = colors.bold(`--- ${name}\t(${say('onDisk')})\n+++ ${name}\t(${say('fresh')})`)
    terminal.print('', head, shortened(terminal, lines, MAX_DIFF_LINES, settings).join('\n'))
  }
  const names = changes.map((change) => `  ${say(`check-${change.kind}`)} ${printable(change.path)}`)
  terminal.print(
    '',
    shortened(terminal, names, MAX_FILES, settings).join('\n'),
    colors.red(say('checkDiffers', { output, count: changes.length })),
  )
  if (changes.some((change) => change.guard)) terminal.print(say('checkEdited'))
}

export function printNextSteps(terminal: Terminal, output: string): void {
  const { colors } = terminal
  const say = wordsIn(terminal.lang)
  const folder = /^[\p{L}\p{N}_./\\:@+-]+$/u.test(output) ? output : `"${output}"`
  terminal.print(
    say('report', { file: path.join(output, REPORT_FOLDER, 'index.html') }),
    '',
    colors.bold(say('next')),
    `  cd ${folder}`,
    '  npm install',
    `  npm run build:weapp  ${colors.dim(`# ${say('nextWeapp')}`)}`,
    `  npm run build:h5     ${colors.dim(`# ${say('nextWeb')}`)}`,
  )
}
