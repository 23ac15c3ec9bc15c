// Edits to an array or object literal that leave its comments and layout as they are.
import type * as t from '@babel/types'

export type List = t.ArrayExpression | t.ObjectExpression

const itemsOf = (list: List): t.Node[] =>
  list.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : list.properties

export const splice = (text: string, start: number, end: number, added = ''): string =>
  text.slice(0, start) + added + text.slice(end)

const lineStart = (text: string, at: number): number => text.lastIndexOf('\n', at - 1) + 1

function commaAfter(text: string, item: t.Node): number | undefined {
  const gap = /^(\s|\)|\/\/.*\r?\n|\/\*([^*]|\*(?!\/))*\*\/)*,/.exec(text.slice(item.end!))
  return gap ? item.end! + gap[0].length - 1 : undefined
}

/** A string in the quotes that the file already uses. */
export function quoteLike(text: string, value: string): string {
  const mark = text.split('"').length > text.split("'").length ? '"' : "'"
  return mark + value.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark
}

export function removeItem(text: string, list: List, item: t.Node): string {
  const items = itemsOf(list)
  const previous = items[items.indexOf(item) - 1]
  const comma = commaAfter(text, item)
  const edited = comma === undefined ? text : splice(text, comma, comma + 1)
  const [before, after] = [edited.slice(0, item.start!), edited.slice(item.end!)]
  const restOfLine = /^[ \t]*\r?\n/.exec(after)
  let result = before + after.replace(/^[ \t]+/, '')
  if (restOfLine && /\n[ \t]*$/.test(before)) result = before.replace(/[ \t]*$/, '') + after.slice(restOfLine[0].length)
  else if (restOfLine || (previous && item === items.at(-1))) result = before.replace(/(?<=\S)[ \t]+$/, '') + after
  // A list that had no trailing comma gains none.
  const spare = comma === undefined && previous ? commaAfter(text, previous) : undefined
  return spare === undefined ? result : splice(result, spare, spare + 1)
}

export function appendItems(text: string, list: List, added: string[]): string {
  if (!added.length) return text
  const close = list.end! - 1
  const last = itemsOf(list).at(-1)
  const hasComma = !last || commaAfter(text, last) !== undefined
  const closeIndent = text.slice(lineStart(text, close), close)
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const lastIndent = last && /^[ \t]*/.exec(text.slice(lineStart(text, last.start!)))![0]
  if (closeIndent.trim()) {
    if (!last) return splice(text, close, close, added.join(', '))
    const gap = text.slice(lineStart(text, last.start!), last.start!).trim() ? ' ' : newline + lastIndent
    return splice(text, last.end!, last.end!, added.map((item) => `,${gap}${item}`).join(''))
  }
  const indent = lastIndent ?? closeIndent + (text.includes('\n\t') ? '\t' : '  ')
  const rows = added.map((item) => indent + item).join(`,${newline}`) + (hasComma ? ',' : '') + newline
  const edited = splice(text, lineStart(text, close), lineStart(text, close), rows)
  return hasComma ? edited : splice(edited, last.end!, last.end!, ',')
}
