import type { Draft } from './draft'
import type { Path, Term } from './terms'

export type Use = 'text' | 'number' | 'picture'

const ARITHMETIC = new Set(['-', '*', '/', '%'])

/** A plausible value, from the field's name and use. Rows of a list get different ones. */
function sampleValue(path: Path, use: Use): unknown {
  const name = String(path.findLast((key) => typeof key === 'string'))
  const row = Number(path.findLast((key) => typeof key === 'number') ?? 0) + 1
  const last = name
    .split(/_|(?=[A-Z])/)
    .at(-1)!
    .toLowerCase()
  if (use === 'picture') return `https://sample.invalid/${name}-${row}.png`
  if (use === 'number' || /^(id|index|idx|count|num|number|total|price|amount|score|length|width|height)$/.test(last))
    return row + 1
  if (/^(date|time)/i.test(name) || /^(date|time)$/.test(last)) return `2025-01-${String(10 + (row % 20))} 12:00:00`
  return `${name.slice(0, 8)} ${row}`
}

/** Gives a value to each path that `term` reads. */
export function fill(draft: Draft, term: Term, use: Use): void {
  if (term.kind === 'path') return draft.suggest(term.path, sampleValue(term.path, use))
  if (term.kind !== 'operation') return
  const { operator, operands } = term
  if (operator === '!' || /[<=>]/.test(operator)) return
  const read = operator === '?:' || operator === '&&' ? operands.slice(1) : operands
  for (const operand of read) fill(draft, operand, ARITHMETIC.has(operator) ? 'number' : use)
}
