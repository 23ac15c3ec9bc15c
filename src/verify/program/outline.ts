import { Parser } from 'htmlparser2'
import type { Place } from '../protocol'

export interface Tag {
  name: string
  attributes: Record<string, string>
  /** Text is a string. */
  children: (Tag | string)[]
  place: Place
  /** Offset of the `<`. */
  start: number
  /** The ranges of attributes that a later one of the same name replaces. */
  overridden: [start: number, end: number][]
}

const STRUCTURAL = new Set(['block', 'template', 'import', 'include', 'wxs', 'slot'])
const OPAQUE = /<!--[^]*?-->|(?<=<wxs\b[^>]*[^/]>)[^]*?(?=<\/wxs>)|\{\{[^]*?\}\}|<(?![a-zA-Z/])/g

/** Whether the tag puts a node on the page. */
export const isElement = (tag: Tag): boolean => !STRUCTURAL.has(tag.name)

/** The tags of a WXML file, with their places. */
export function outline(file: string, source: string): Tag[] {
  // Whatever would mislead an XML parser moves to a private-use character, at equal length.
  const hide = (part: string) => part.replace(/[<>"']/g, (sign) => String.fromCharCode(0xf700 + sign.charCodeAt(0)))
  const show = (part: string) =>
    part.replace(/[\uf722\uf727\uf73c\uf73e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xf700))
  const top: Tag['children'] = []
  const open = [top]
  const written: { name: string; value: string; range: [number, number] }[] = []
  let line = 1
  let counted = 0
  const parser: Parser = new Parser(
    {
      onattribute: (name, value) => void written.push({ name, value, range: [parser.startIndex, parser.endIndex] }),
      onopentag(name) {
        const start = parser.startIndex
        for (; counted < start; counted++) if (source[counted] === '\n') line++
        const place = `${file}:${line}:${start - source.lastIndexOf('\n', start)}`
        const attributes = Object.fromEntries(written.map((one) => [one.name, show(one.value)]))
        const overridden = written
          .splice(0)
          .filter((one, index, all) => all.findLastIndex((other) => other.name === one.name) > index)
          .map((one) => one.range)
        const tag: Tag = { name, attributes, children: [], place, start, overridden }
        open.at(-1)!.push(tag)
        open.push(tag.children)
      },
      ontext: (text) => void (text.trim() && open.at(-1)!.push(show(text))),
      onclosetag: () => void open.pop(),
    },
    { xmlMode: true, decodeEntities: false },
  )
  parser.end(source.replace(OPAQUE, (part) => (part.startsWith('<!--') ? part : hide(part))))
  return top.filter((node) => typeof node !== 'string')
}

export function* allTags(nodes: Tag['children']): Generator<Tag> {
  for (const node of nodes) {
    if (typeof node === 'string') continue
    yield node
    yield* allTags(node.children)
  }
}
