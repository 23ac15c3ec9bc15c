import picomatch from 'picomatch'
import { Refusal } from '../diagnostics/refusal'
import { requireBrowser } from './browser'
import { ensureBuilt, type Platform } from './build'
import { comparePage } from './compare/page'
import type { PageOutcome } from './compare/types'
import { Coverage, percent, type Share, sum, type TemplateCoverage } from './coverage'
import { Harness } from './harness'
import { Markup } from './program/markup'
import { Program } from './program/program'
import { Sampler } from './samples'
import { stateSettersOf } from './state-setters'
import { queryOf, readScenario } from './scenario'

export interface VerifyOptions {
  target?: Platform
  /** Globs of routes. */
  pages?: string[]
  /** HAR recordings and scenario files. */
  data?: string[]
  /** The most sets of sample data for a page. */
  samples?: number
  /** The most interactions on a page. */
  steps?: number
  tolerance?: number
  build?: boolean
  onBuild?: () => void
  onPage?: (page: PageResult) => void
}

/** `partial` showed no difference, but too little of it was seen to call it the same. */
export type Status = 'same' | 'partial' | 'different' | 'unverified'

export interface PageResult extends PageOutcome {
  status: Status
  /** Of the page's own WXML. */
  elements: Share
  handlers: Share
}

export interface Verification {
  target: Platform
  pages: PageResult[]
  templates: TemplateCoverage[]
  /** Of the app's own templates. */
  elements: Share
  handlers: Share
  /** The text of the line that each difference points to. */
  sourceLines: Record<string, string>
}

/** The percentage of a page's elements that must have been on screen for it to count as the same. */
export const ENOUGH = 80

const totals = (templates: TemplateCoverage[]) => ({
  elements: sum(templates.map((template) => template.elements)),
  handlers: sum(templates.map((template) => template.handlers)),
})

function statusOf({ difference, skipped }: PageOutcome, templates: TemplateCoverage[], target: Platform): Status {
  const { elements, handlers } = totals(templates)
  if (difference) return 'different'
  if (skipped || (elements.total && !elements.exercised)) return 'unverified'
  const untried = templates.some(({ gaps }) => gaps.some((gap) => gap.reason === 'not-tried'))
  const untouched = target === 'weapp' && untried && !handlers.exercised
  return percent(elements) >= ENOUGH && !untouched ? 'same' : 'partial'
}

function selectRoutes(routes: string[], globs: string[] = []): string[] {
  const matcher = (glob: string) => picomatch(glob.replace(/^\//, ''))
  const barren = globs.find((glob) => !routes.some((route) => matcher(glob)(route)))
  if (barren !== undefined || !routes.length) throw new Refusal('verify-no-page', { pattern: barren ?? '**' })
  return routes.filter((route) => !globs.length || globs.some((glob) => matcher(glob)(route)))
}

/** Runs a native app and its conversion side by side. `converted` is a Taro project or a built app. */
export async function verify(original: string, converted: string, options: VerifyOptions = {}): Promise<Verification> {
  const { target = 'weapp', steps, tolerance } = options
  const program = new Program(original, true)
  const routes = selectRoutes(program.pages, options.pages)
  const scenario = readScenario(options.data ?? [], program.pages)
  requireBrowser()
  const built = ensureBuilt(converted, target, options.build ?? true, options.onBuild)

  const markup = new Markup(program)
  const sampler = new Sampler(markup)
  const coverage = new Coverage(markup)
  const pages: PageResult[] = []
  const harness = await Harness.start()
  try {
    const native = harness.load(program)
    const other = target === 'h5' ? harness.loadWeb(built, program.pages) : harness.load(new Program(built))
    for (const route of routes) {
      const seenHere = new Coverage(markup)
      const outcome = await comparePage(harness, [native, other], {
        route,
        query: queryOf(scenario, route),
        world: { storage: scenario.storage, responses: scenario.responses },
        samples: (own) => [...(scenario.pages[route]?.data ?? []), ...sampler.samples(route, own, options.samples)],
        setters: stateSettersOf(converted, route),
        steps,
        tolerance,
        onWeb: target === 'h5',
        onExercised: (exercised) => [coverage, seenHere].forEach((each) => each.add(exercised)),
        onObstacles: (obstacles) => [coverage, seenHere].forEach((each) => each.explain(obstacles)),
      })
      const own = markup.ownParts(route).map((part) => seenHere.of(part))
      pages.push({ ...outcome, ...totals(own), status: statusOf(outcome, own, target) })
      options.onPage?.(pages.at(-1)!)
    }
  } finally {
    await harness.stop()
  }

  const templates = [...markup.reachable(routes)].sort().map((file) => coverage.of({ file }))
  const places = pages.flatMap((page) => page.difference?.place ?? [])
  const sourceLines = Object.fromEntries(places.map((place) => [place, markup.line(place)]))
  return { target, pages, templates, ...totals(templates.filter((template) => !template.packaged)), sourceLines }
}
