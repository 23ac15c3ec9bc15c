/** Both start at 1. */
export interface Position {
  line: number
  column: number
}

/** Source maps count columns from 0. */
export const fromZero = ({ line, column }: Position): Position => ({ line, column: column - 1 })

/** The index of the last of some ascending numbers that is at most `limit`, or -1. */
export function lastUpTo(ascending: number[], limit: number): number {
  let [low, high] = [-1, ascending.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (ascending[middle] <= limit) low = middle
    else high = middle - 1
  }
  return low
}

/** Turns offsets in a text into lines and columns. */
export class Lines {
  private readonly starts = [0]

  constructor(text: string) {
    for (let end = -1; (end = text.indexOf('\n', end + 1)) >= 0;) this.starts.push(end + 1)
  }

  startOf(line: number): number {
    return this.starts[line - 1]
  }

  positionOf(offset: number): Position {
    const index = Math.max(0, lastUpTo(this.starts, offset))
    return { line: index + 1, column: Math.max(0, offset - this.starts[index]) + 1 }
  }
}
