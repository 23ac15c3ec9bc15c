import { parse } from '@babel/parser'
import type * as t from '@babel/types'
import { traverseFast } from '@babel/types'
import type MagicString from 'magic-string'
import { fromZero, lastUpTo, Lines, type Position } from '../diagnostics/lines'
import type { Source } from '../diagnostics/collector'
import type { Script } from '../project/scripts'
import type { SourceMap } from '../types'
import type { SourcePlace } from './printed'
import type { Traced } from './syntax/jsx'

export interface Origin {
  generated: Position
  source: string
  original: Position
}

export const placesIn = ({ name }: Source, places: SourcePlace[]): SourcePlace[] =>
  places.filter(({ file }) => file === name)

/** The formatter adds and removes `{' '}`, and keeps every other node of these kinds in its order. */
const isLandmark = (node: t.Node): boolean =>
  node.type === 'JSXOpeningElement' ||
  node.type === 'JSXAttribute' ||
  (node.type === 'JSXExpressionContainer' && node.expression.type !== 'StringLiteral')

function landmarksIn(roots: t.Node[]): t.Node[] {
  const found: t.Node[] = []
  for (const root of roots) traverseFast(root, (node) => void (isLandmark(node) && found.push(node)))
  return found
}

/** Where in WXML each landmark of the generated statements comes from. It is all that a map needs of them. */
export const traceJsx = (statements: t.Node[]): (number | undefined)[] =>
  landmarksIn(statements).map((node) => (node as Traced).origin)

/** Finds those landmarks again in the finished file, whose JSX lies after the offset `from`. */
export function jsxOrigins(
  path: string,
  text: string,
  offsets: (number | undefined)[],
  source: Source,
  from = 0,
): Origin[] {
  const plugins = ['jsx', 'decorators-legacy', ...(path.endsWith('.tsx') ? (['typescript'] as const) : [])] as const
  const file = parse(text.slice(from), {
    sourceType: 'module',
    errorRecovery: true,
    attachComment: false,
    plugins: [...plugins],
  })
  const [generatedLines, sourceLines] = [new Lines(text), new Lines(source.text)]
  return landmarksIn([file]).flatMap(({ start }, index) => {
    const offset = offsets[index]
    if (offset === undefined) return []
    return {
      generated: generatedLines.positionOf(from + start!),
      source: source.name,
      original: sourceLines.positionOf(offset),
    }
  })
}

/** The origins of some places only. Unedited text is copied, so a place is found by its distance from the last edit. */
function originsOfPlaces(code: MagicString, { source }: Script, firstLine: number, places: SourcePlace[]): Origin[] {
  if (!places.length) return []
  const [ownLines, fileLines] = [new Lines(source.text), new Lines((source.holder ?? source).text)]
  const pieces = code.generateDecodedMap().mappings.flatMap((segments, index) =>
    segments.map(([column, , line, sourceColumn]) => ({
      line: firstLine + index,
      column: column + 1,
      offset: (source.offset ?? 0) + ownLines.startOf(line! + 1) + sourceColumn!,
    })),
  )
  const offsets = pieces.sort((a, b) => a.offset - b.offset).map(({ offset }) => offset)
  return places.flatMap(({ line, column }) => {
    const [lineStart, lineEnd = Infinity] = [fileLines.startOf(line), fileLines.startOf(line + 1)]
    const offset = lineStart + column - 1
    const before = lastUpTo(offsets, offset)
    const piece = [pieces[before], pieces[before + 1]].find(
      (each) => each && lineStart <= each.offset && each.offset < lineEnd,
    )
    if (!piece) return []
    const generated = { line: piece.line, column: piece.column + Math.max(0, offset - piece.offset) }
    return { generated, source: source.name, original: { line, column } }
  })
}

/** The origins of an edited script that starts at `firstLine` of its file. */
export function scriptOrigins(code: MagicString, script: Script, firstLine = 1, only?: SourcePlace[]): Origin[] {
  const { source } = script
  if (only) return originsOfPlaces(code, script, firstLine, placesIn(source, only))
  const [ownLines, fileLines] = [new Lines(source.text), new Lines((source.holder ?? source).text)]
  return code.generateDecodedMap({ hires: 'boundary' }).mappings.flatMap((segments, index) =>
    segments.map(([column, , line, sourceColumn]) => ({
      generated: { line: firstLine + index, column: column + 1 },
      source: source.name,
      original: fileLines.positionOf((source.offset ?? 0) + ownLines.startOf(line! + 1) + sourceColumn!),
    })),
  )
}

export function mapOf(origins: Origin[]): SourceMap {
  const { addMapping, GenMapping, toEncodedMap } =
    require('@jridgewell/gen-mapping') as typeof import('@jridgewell/gen-mapping')
  const map = new GenMapping()
  for (const { generated, source, original } of origins)
    addMapping(map, { generated: fromZero(generated), source, original: fromZero(original) })
  const { sources, mappings } = toEncodedMap(map)
  return { version: 3, sources: sources as string[], names: [], mappings }
}
