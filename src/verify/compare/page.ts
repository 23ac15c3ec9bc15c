import { isDeepStrictEqual } from 'node:util'
import type { Harness } from '../harness'
import type { Data, Observation, Outlook, Step } from '../protocol'
import { stateOf } from '../state-setters'
import type { App, Tab } from '../tab'
import {
  compareBackgrounds,
  compareCalls,
  compareContent,
  compareScreens,
  compareShareMenus,
  type Mismatch,
  onBoth,
  type Pair,
} from './judge'
import { comparePixels } from './pixels'
import type { Difference, PageOutcome, PagePlan } from './types'

export const DEFAULT_STEPS = 40
export const DEFAULT_TOLERANCE = 40
/** How many steps to take on a page that this one opened. That page may hand a result back. */
const STEPS_AWAY = 2

/** Takes one page of both apps through the same steps, until they part. */
class PageComparison {
  readonly outcome: PageOutcome
  private readonly url: string
  /** The keys of the steps that have been taken. */
  private readonly done: string[] = []
  /** The handlers that have run. */
  private readonly fired: string[] = []
  /** Steps left untried when a set of data had used up its part of the interactions. A later set may take them. */
  private readonly postponed: string[] = []
  /** Pairs of layouts whose screenshots have been compared. */
  private readonly clearedLayouts = new Set<string>()
  /** The plain tap behind each step that holds one. */
  private readonly heldTaps = new Map<Step, Step>()
  private trail: Step[] = []
  private route = ''
  /** The page's data at its first launch. */
  private own: Data = {}
  /** Both sides show made-up data on the page itself, and are alike, so other data needs no new launch. */
  private reusable = false

  constructor(
    private readonly tabs: Pair<Tab>,
    private readonly apps: Pair<App>,
    private readonly plan: PagePlan,
  ) {
    this.url = plan.query ? `${plan.route}?${plan.query}` : plan.route
    this.outcome = { route: plan.route, inconclusive: [], interactions: 0, samples: 0, truncated: false }
  }

  async run(): Promise<void> {
    const { outcome, plan } = this
    if (!this.apps[1].pages.includes(plan.route))
      return this.differ({ kind: 'route', original: plan.route, converted: '' })
    if (!(await this.launch())) {
      if (!outcome.difference) outcome.skipped = outcome.inconclusive.pop()
      return
    }
    // On the web, navigation cannot be turned off, so a page that redirects at launch gets no sample data.
    if (plan.onWeb && this.route !== plan.route) return
    if (this.route === plan.route) this.own = await this.tabs[0].call('data')
    const scenes = [undefined, ...(await this.usableSamples())]
    for (const [index, sample] of scenes.entries()) {
      const share = Math.ceil(((plan.steps ?? DEFAULT_STEPS) - outcome.interactions) / (scenes.length - index))
      if (sample) outcome.samples++
      const alike = !sample || (await this.restore(sample))
      if (alike && !plan.onWeb && plan.steps !== 0) await this.explore(share, sample)
      if (outcome.difference) return this.simplify(outcome.difference, sample)
    }
    outcome.truncated = this.postponed.some((key) => !this.done.includes(key))
  }

  private async usableSamples(): Promise<Data[]> {
    const samples = this.plan.samples?.(this.own) ?? []
    if (!samples.length) return samples
    // The page must be asked itself, and not one that it redirects to.
    const isAway = this.route !== this.plan.route
    if (isAway) await this.tabs[1].open(this.apps[1], this.url, { ...this.plan.world, pinned: true })
    const takesData = await this.tabs[1].call('takesData')
    if (isAway) await this.launch()
    if (takesData) return samples
    if (!this.plan.setters) this.outcome.takesNoData = true
    // A field with no setter is a constant, on both sides.
    return samples
      .map((sample) => Object.entries(sample).filter(([field]) => stateOf(field, this.plan.setters) >= 0))
      .filter((entries) => entries.length)
      .map((entries) => Object.fromEntries(entries))
  }

  /** Starts both apps afresh. Like `restore`, `take` and `observe`, it returns whether the two are still alike. */
  private async launch(sample?: Data): Promise<boolean> {
    const { plan } = this
    this.trail = []
    // Made-up data leads to made-up addresses, so they are compared but not followed.
    const world = { ...plan.world, pinned: Boolean(sample) && !plan.onWeb }
    const alike = await this.observe((tab, side) => tab.open(this.apps[side], this.url, world), !sample)
    this.reusable = alike && Boolean(sample) && this.route === plan.route
    return alike && (!sample || this.take({ action: { type: 'setData', data: sample } }))
  }

  /** Shows the page as it is with this data. A launch costs as much as ten steps, so `setData` does it where it can. */
  private async restore(sample?: Data): Promise<boolean> {
    if (!sample || !this.reusable) return this.launch(sample)
    const present = await this.tabs[0].call('data')
    const stale = Object.keys(present).filter((key) => !isDeepStrictEqual(present[key], this.own[key] ?? null))
    const undone = Object.fromEntries(stale.map((key) => [key, this.own[key] ?? null]))
    if (await this.take({ action: { type: 'setData', data: { ...undone, ...sample } } })) return true
    // No user goes from one set of made-up data to another, so a difference counts only if a launch shows it too.
    delete this.outcome.difference
    return this.launch(sample)
  }

  /** Looks for an easier way to the fault. Most differences need only the last step, which is easy to repeat by hand. */
  private async simplify(found: Difference, sample?: Data): Promise<void> {
    const last = found.steps.at(-1)
    if (!last || this.tabs.some((tab) => tab.dead)) return
    // A fault that a plain tap shows is worse than the loss of a held one, and must not hide behind it.
    const plainTap = this.heldTaps.get(last)
    const ofPlainTap = plainTap && (await this.differenceAfter(plainTap, sample))
    const isLong = found.steps.length > (sample ? 2 : 1)
    const again = !ofPlainTap && isLong ? await this.differenceAfter(last, sample) : undefined
    const repeats = again?.kind === found.kind && again.place === found.place
    this.outcome.difference = ofPlainTap ?? (repeats ? again : found)
  }

  /** What one step shows after a fresh launch. */
  private async differenceAfter(step: Step, sample?: Data): Promise<Difference | undefined> {
    const inconclusive = [...this.outcome.inconclusive]
    delete this.outcome.difference
    if (await this.launch(sample)) await this.take(step)
    this.outcome.inconclusive = inconclusive
    return this.outcome.difference
  }

  private take(step: Step): Promise<boolean> {
    this.trail.push(step)
    const { action } = step
    if (action.type !== 'setData') return this.observe((tab) => tab.call('perform', action), false)
    const states = Object.keys(action.data).map((field) => stateOf(field, this.plan.setters))
    return this.observe((tab) => tab.call('perform', { ...action, states }), true)
  }

  private async explore(budget: number, sample?: Data): Promise<void> {
    const { outcome } = this
    const home = this.route
    const end = outcome.interactions + budget
    let isJustRestored = true
    let stepsAway = 0
    /** The steps that the page offered before it was touched. */
    let atLaunch: string[] = []
    while (!outcome.difference) {
      const atHome = this.route === home
      const { next, later = [] } = atHome || stepsAway < STEPS_AWAY ? await this.lookAround(atHome) : {}
      if (isJustRestored) atLaunch = later
      const remaining = [...(next ? [next.key] : []), ...atLaunch.filter((key) => !this.done.includes(key))]
      if (outcome.interactions >= end) {
        this.postponed.push(...remaining)
        return
      }
      if (!remaining.length && atHome) return
      if (next) {
        const { key, ...step } = next
        this.done.push(key)
        outcome.interactions++
        stepsAway = atHome ? 0 : stepsAway + 1
        isJustRestored = false
        if (await this.take(await this.heldIfSwallowed(step))) continue
      } else if (!atHome && (await this.take({ action: { type: 'back' } })) && this.route === home) {
        continue
      }
      // Earlier steps may have closed, covered or left what remains to be tried.
      const hasUntried = atLaunch.some((key) => !this.done.includes(key))
      if (outcome.difference || !hasUntried) return
      if (!(await this.restore(sample))) return
      isJustRestored = true
    }
  }

  /**
   * With no `longpress` listener, a tap that is held is still a tap. It is held where only the conversion has such a
   * listener, since that swallows it.
   */
  private async heldIfSwallowed(step: Step): Promise<Step> {
    const { action } = step
    if (action.type !== 'tap') return step
    const [original, converted] = await onBoth(this.tabs, (tab) => tab.call('hearsLongPress', action.target))
    if (original || !converted) return step
    const held: Step = { ...step, action: { ...action, type: 'longpress' } }
    this.heldTaps.set(held, step)
    return held
  }

  private async lookAround(withHooks: boolean): Promise<Partial<Outlook>> {
    const outlook = await this.tabs[0].call('outlook', { steps: this.done, handlers: this.fired }, withHooks)
    this.plan.onObstacles?.(outlook.obstacles)
    return outlook
  }

  private async observe(act: (tab: Tab, side: 0 | 1) => Promise<Observation>, photograph: boolean): Promise<boolean> {
    const seen = await onBoth(this.tabs, (tab, side) =>
      act(tab, side).catch((error: Error): Observation => ({
        route: '',
        pieces: [],
        paint: 0,
        calls: [],
        errors: [error.message],
        logged: [],
      })),
    )
    const [original] = seen
    this.route = original.route
    if (this.plan.onWeb) original.pieces = original.pieces.filter((piece) => !piece.control)
    const mismatch = await this.compare(seen, photograph)
    if (mismatch || this.route !== this.plan.route) this.reusable = false
    if (original.errors.length && (mismatch || !original.pieces.length)) {
      this.outcome.inconclusive.push(original.errors[0])
      return false
    }
    this.fired.push(...(original.exercised?.handlers ?? []))
    if (original.exercised) this.plan.onExercised?.(original.exercised)
    if (mismatch) this.differ({ ...mismatch, screenshots: mismatch.screenshots ?? (await this.photograph()) })
    return !mismatch
  }

  private async compare(seen: Pair<Observation>, photograph: boolean): Promise<Mismatch | undefined> {
    if (this.plan.onWeb) return compareContent(seen)
    const mismatch = compareContent(seen) ?? compareCalls(seen) ?? compareShareMenus(seen)
    return mismatch ?? (await this.comparePaint(seen, photograph)) ?? compareBackgrounds(seen)
  }

  /** Screenshots are slow, so after an interaction they are taken only if the layouts disagree. */
  private async comparePaint([a, b]: Pair<Observation>, always: boolean): Promise<Mismatch | undefined> {
    const layouts = `${a.paint} ${b.paint}`
    if (!a.route || this.clearedLayouts.has(layouts) || (a.paint === b.paint && !always)) return undefined
    this.clearedLayouts.add(layouts)
    return compareScreens(this.tabs, a.paint === b.paint, this.plan.tolerance ?? DEFAULT_TOLERANCE)
  }

  private async photograph() {
    if (this.tabs.some((tab) => tab.dead)) return undefined
    return comparePixels(...(await onBoth(this.tabs, (tab) => tab.screenshot()))).screenshots()
  }

  private differ(mismatch: Mismatch): void {
    this.outcome.difference = {
      ...mismatch,
      place: mismatch.place ?? this.trail.at(-1)?.place,
      url: this.url,
      steps: this.trail,
    }
  }
}

export async function comparePage(harness: Harness, apps: Pair<App>, plan: PagePlan): Promise<PageOutcome> {
  const tabs: Pair<Tab> = [await harness.acquire(), await harness.acquire()]
  const comparison = new PageComparison(tabs, apps, plan)
  try {
    await comparison.run()
  } catch (error) {
    // A tab crashed or hung. That is this page's trouble, and the run goes on with new tabs.
    comparison.outcome.skipped = (error as Error).message
    await onBoth(tabs, (tab) => tab.close())
  }
  // What was seen while the browser went down says nothing about the page.
  harness.requireRunning()
  harness.release(...tabs)
  return comparison.outcome
}
