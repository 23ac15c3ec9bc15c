import fs from 'node:fs'
import path from 'node:path'
import { readBase } from './bases'
import { besideName, readBeside } from './beside'
import { inStyle, StyleFinder } from './code-style'
import { inspect } from './disk'
import { plainText } from './manifest'
import { hasMarkers } from './markers'
import type { Change, Outcome, Plan } from './plan'

/** What to do where a person's work meets a change. */
export type Mode = 'hold' | 'merge' | 'force'

/** The three sides of a file. One that is binary, or is not there, is undefined. */
interface Sides {
  yours?: string
  base?: string
  fresh?: string
}

class Reconciler {
  private readonly styles = new StyleFinder()

  constructor(
    private readonly plan: Plan,
    private readonly mode: Mode,
  ) {}

  /** Gives undefined when only a formatter has touched the file, and the conversion has nothing new for it. */
  async decide(change: Change): Promise<Change | undefined> {
    const { output, before, digests } = this.plan
    const { path: name, kind } = change
    const as = (outcome: Outcome): Change => ({ ...change, outcome })
    // Even --force replaces single files only: it never deletes a person's folder, or writes through a link.
    if (!change.guard || change.obstacle) return change
    if (this.mode === 'force') return as('replace')

    const found = fs.readFileSync(path.join(output, name))
    const written = before.get(name)?.length === 1 ? before.get(name)![0] : undefined
    const sides: Sides = {
      yours: plainText(found),
      base: written && readBase(output, written),
      fresh: change.fresh === undefined ? undefined : plainText(change.fresh),
    }
    const isRestyled = async (original?: string): Promise<boolean> =>
      original !== undefined && sides.yours !== undefined && this.styles.isRestyled(name, original, sides.yours)
    const isMerging = this.mode === 'merge'

    if (kind === 'remove') return as((await isRestyled(sides.base)) ? 'write' : isMerging ? 'disown' : 'hold')
    if (hasMarkers(sides.yours ?? '') && !hasMarkers(sides.fresh ?? '')) return as('markers')
    if (await isRestyled(sides.fresh)) return undefined
    const hasNews = written !== digests.get(name)
    // The person has not taken in the waiting file, so it is no base for a merge.
    if (before.has(name) && readBeside(output, name)) return as(hasNews && isMerging ? 'beside' : 'waiting')
    if (!hasNews) return as('keep')
    if (sides.yours === undefined || sides.base === undefined || sides.fresh === undefined)
      return as(isMerging && !inspect(path.join(output, besideName(name))) ? 'beside' : 'hold')

    const { outcome, text } = await this.merge(name, { yours: sides.yours, base: sides.base, fresh: sides.fresh })
    if (outcome === 'keep') return as(outcome)
    if (outcome !== 'write' && !isMerging) return change
    const fresh = found.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
    return { ...change, outcome, fresh, guard: outcome === 'write' ? undefined : change.guard }
  }

  /** If the team's formatter has been over the file, the other two sides take its style first. */
  private async merge(name: string, sides: Required<Sides>): Promise<{ outcome: Outcome; text: string }> {
    const { yours } = sides
    const style = await this.styles.find(name, sides.base, yours)
    const [base, fresh] = await Promise.all(
      [sides.base, sides.fresh].map(async (text) => (style && (await inStyle(name, text, style))) ?? text),
    )
    if (await this.styles.isRestyled(name, sides.base, yours)) return { outcome: 'write', text: fresh }
    const { mergeTexts } = require('./merge') as typeof import('./merge')
    const { text, hasConflicts } = mergeTexts(yours, base, fresh)
    return { outcome: hasConflicts ? 'conflict' : text === yours ? 'keep' : 'merge', text }
  }
}

/** Decides each change that the plan holds back for a person's work. Writes nothing. */
export async function reconcile(plan: Plan, mode: Mode): Promise<Plan> {
  const reconciler = new Reconciler(plan, mode)
  const changes: Change[] = []
  for (const change of plan.changes) {
    const decided = await reconciler.decide(change)
    if (decided) changes.push(decided)
  }
  return { ...plan, changes }
}
