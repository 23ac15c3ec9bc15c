import { type Box, type Observation, type Place, VIEWPORT } from '../protocol'
import type { Tab } from '../tab'
import { comparePixels, type Screenshots } from './pixels'
import { excerpts, placeOfCharacter, visibleText } from './text'

export type Pair<T> = [original: T, converted: T]

export interface Mismatch {
  kind: 'error' | 'route' | 'text' | 'calls' | 'pixels'
  /** What each side shows or does, around the point where they part. */
  original: string
  converted: string
  /** The first element of the original that differs. */
  place?: Place
  pixels?: number
  screenshots?: Screenshots
}

const MAX_SCREENS = 4

export const onBoth = <T>(
  [original, converted]: Pair<Tab>,
  work: (tab: Tab, side: 0 | 1) => Promise<T>,
): Promise<Pair<T>> => Promise.all([work(original, 0), work(converted, 1)])

export function compareContent([a, b]: Pair<Observation>): Mismatch | undefined {
  if (b.errors.length && !a.errors.length) return { kind: 'error', original: '', converted: b.errors[0] }
  if (a.route !== b.route) return { kind: 'route', original: a.route, converted: b.route }
  if (visibleText(a) === visibleText(b)) return undefined
  const { at, ...texts } = excerpts(visibleText(a), visibleText(b))
  const place = placeOfCharacter(a, at)
  // Taro catches an error in `render`, prints it and leaves the page blank.
  if (!b.pieces.length && b.logged.length) return { kind: 'error', original: '', converted: b.logged[0], place }
  return { kind: 'text', ...texts, place }
}

export function compareCalls([a, b]: Pair<Observation>): Mismatch | undefined {
  const length = Math.max(a.calls.length, b.calls.length)
  const index = Array.from({ length }).findIndex((_, at) => a.calls[at] !== b.calls[at])
  if (index < 0) return undefined
  const { original, converted } = excerpts(a.calls[index] ?? '', b.calls[index] ?? '')
  return { kind: 'calls', original, converted }
}

function unmatched(boxes: Box[], others: Box[]): Box[] {
  const looks = new Set(others.map((box) => box.look))
  return boxes.filter((box) => !looks.has(box.look))
}

/** What `box` has and `other` lacks. */
function contrast(box?: Box, other?: Box): string {
  const shared = other?.look.split('; ') ?? []
  return (box?.look.split('; ') ?? []).filter((part) => !shared.includes(part)).join('; ')
}

/** Compares the present screen, and each screen further down on which the two layouts disagree. */
export async function compareScreens(
  tabs: Pair<Tab>,
  layoutsAgree: boolean,
  tolerance: number,
): Promise<Mismatch | undefined> {
  const [a, b] = layoutsAgree ? [[], []] : await onBoth(tabs, (tab) => tab.call('boxes'))
  const [lost, gained] = [unmatched(a, b), unmatched(b, a)]
  const tops = [...lost, ...gained]
    .map((box) => Math.floor(box.top / VIEWPORT.height) * VIEWPORT.height)
    .filter((top) => top > 0)
  for (const top of [undefined, ...new Set(tops)].slice(0, MAX_SCREENS)) {
    const shots = await onBoth(tabs, (tab) => tab.screenshot(top))
    if (shots[0].equals(shots[1])) continue
    const { count, first, screenshots } = comparePixels(...shots)
    if (!first || count <= tolerance) continue
    const place = lost[0]?.place ?? (await tabs[0].call('placeAt', first.x, first.y))
    return {
      kind: 'pixels',
      original: contrast(lost[0], gained[0]),
      converted: contrast(gained[0], lost[0]),
      place,
      pixels: count,
      screenshots: screenshots(),
    }
  }
  return undefined
}
