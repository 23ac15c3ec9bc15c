/** A few lines around a place in a file. */
export interface Excerpt {
  firstLine: number
  lines: string[]
  /** The place, as a line of the file and a column of the clipped line. */
  line: number
  column: number
}

const WIDTH = 160

/** Splits each file into lines once, however many findings it has. */
export class SourceLines {
  private readonly split = new Map<string, string[]>()

  constructor(private readonly texts: Record<string, string>) {}

  of(file: string): string[] {
    if (!Object.hasOwn(this.texts, file)) return []
    if (!this.split.has(file)) this.split.set(file, this.texts[file].split(/\r\n|\r|\n/))
    return this.split.get(file)!
  }

  /** Clips long lines around the column, so that a minified library costs no more than any other file. */
  excerpt(file: string, line: number, column: number, above: number, below: number): Excerpt | undefined {
    const all = this.of(file)
    if (line < 1 || line > all.length) return undefined
    const firstLine = Math.max(1, line - above)
    const shift = column > WIDTH - 20 ? column - WIDTH / 2 : 0
    const lines = all.slice(firstLine - 1, line + below).map((text) => {
      const before = shift > 0 && text ? '…' : ''
      return before + text.slice(shift + before.length, shift + WIDTH) + (text.length > shift + WIDTH ? '…' : '')
    })
    return { firstLine, lines, line, column: column - shift }
  }
}
