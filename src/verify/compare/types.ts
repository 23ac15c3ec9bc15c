// What the comparison of a page is given, and what it finds.
import type { Data, Exercised, Outlook, Step, World } from '../protocol'
import type { Mismatch } from './judge'

export interface PagePlan {
  route: string
  query?: string
  world?: World
  /** Makes sets of data to show the page with, given the data that it has of its own. */
  samples?: (own: Data) => Data[]
  /** For a page that keeps its data in `useState`: the names of its setters, in order. */
  setters?: string[]
  /** The most interactions to try. */
  steps?: number
  /** How many pixels may differ. */
  tolerance?: number
  /** The converted side is a web build. Only text and errors are compared, and nothing is touched. */
  onWeb?: boolean
  onExercised?: (exercised: Exercised) => void
  onObstacles?: (obstacles: Outlook['obstacles']) => void
}

export interface Difference extends Mismatch {
  url: string
  /** From the launch to the difference. */
  steps: Step[]
}

export interface PageOutcome {
  route: string
  difference?: Difference
  /** Why the page could not be judged at all. */
  skipped?: string
  /** Errors of the original, after which the two sides could not be compared. */
  inconclusive: string[]
  interactions: number
  samples: number
  /** There was more to try when the interactions ran out. */
  truncated: boolean
  /** There were sets of data, and the converted page cannot take them. */
  takesNoData?: true
}
