import { isDeepStrictEqual } from 'node:util'
import { diffArrays } from 'diff'
import { diff3Merge, type MergeRegion } from 'node-diff3'
import { groupBy } from '../diagnostics/group-by'
import { CLOSING, DIVIDER, OPENING } from './markers'

/** The lines that each text has exactly once, in an order that all agree on. */
function landmarksOf(texts: string[][]): string[] {
  const singles = texts.map((lines) => {
    const groups = [...groupBy(lines, String).values()]
    return new Set(groups.flatMap((same) => (same.length === 1 ? same : [])))
  })
  return singles
    .map((lines) => [...lines].filter((line) => singles.every((other) => other.has(line))))
    .reduce((a, b) => diffArrays(a, b).flatMap(({ added, removed, value }) => (added || removed ? [] : value)))
}

/** Joins what two sides made of one text, line by line. Where both changed the same lines, it marks them as git does. */
export function mergeTexts(yours: string, base: string, fresh: string): { text: string; hasConflicts: boolean } {
  const texts = [yours, base, fresh].map((text) => text.split('\n'))
  const regions: MergeRegion<string>[] = []
  let starts = [0, 0, 0]
  // The library's time grows with the cube of the lines, so it gets the stretches between landmarks, one at a time.
  for (const landmark of [...landmarksOf(texts), undefined]) {
    const ends = texts.map((lines, side) =>
      landmark === undefined ? lines.length : lines.indexOf(landmark, starts[side]),
    )
    const [a, o, b] = texts.map((lines, side) => lines.slice(starts[side], ends[side]))
    const isOneSided = [a, b].some((lines) => isDeepStrictEqual(lines, o))
    if (isOneSided) regions.push({ ok: isDeepStrictEqual(a, o) ? b : a })
    else regions.push(...diff3Merge(a, o, b, { excludeFalseConflicts: true }))
    if (landmark !== undefined) regions.push({ ok: [landmark] })
    starts = ends.map((end) => end + 1)
  }
  const lines = regions.flatMap(({ ok = [], conflict }) =>
    conflict ? [OPENING, ...conflict.a, DIVIDER, ...conflict.b, CLOSING] : ok,
  )
  return { text: lines.join('\n'), hasConflicts: regions.some(({ conflict }) => conflict) }
}
