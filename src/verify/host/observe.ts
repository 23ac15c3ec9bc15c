import type { Box, Piece } from '../protocol'
import { faces } from './builtins/define'
import { isShown, placeOf, screen, tagOf } from './nodes'

const PAINT = [
  'background-color',
  'background-image',
  'box-shadow',
  'border-top',
  'border-right',
  'border-bottom',
  'border-left',
  'opacity',
]
const INK = ['color', 'font-size', 'font-weight', 'font-style', 'text-decoration-line']
const UNPAINTED = /^(rgba\(0, 0, 0, 0\)|none|0px .*|1)$/

function* shownNodes(): Generator<Element | Text> {
  const walker = document.createTreeWalker(screen(), NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT)
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Text ? node.data.trim() && isShown(node.parentElement!) : isShown(node as Element))
      yield node as Element | Text
  }
}

export function pieces(): Piece[] {
  return [...shownNodes()].flatMap((node) => {
    if (node instanceof Text) return { text: node.data.replace(/\s+/g, ''), place: placeOf(node.parentElement) }
    return faces.has(node)
      ? { text: `[${tagOf(node)} ${faces.get(node)!.replace(/\s+/g, '')}]`, control: true, place: placeOf(node) }
      : []
  })
}

function paintOf(dom: Element): string[] {
  const painted = (style: CSSStyleDeclaration) =>
    PAINT.map((name) => style.getPropertyValue(name)).filter((value) => !UNPAINTED.test(value))
  const generated = ['::before', '::after']
    .map((pseudo) => getComputedStyle(dom, pseudo))
    .filter((style) => style.content !== 'none')
  const own = [...painted(getComputedStyle(dom)), ...(faces.has(dom) ? [tagOf(dom)] : [])]
  return [
    ...own,
    ...(own.length ? [getComputedStyle(dom).borderRadius] : []),
    ...generated.flatMap((style) => [
      style.content,
      style.color,
      style.width,
      style.height,
      style.transform,
      ...painted(style),
    ]),
  ]
}

/** Everything that leaves a mark, however far down the page. Wrappers, which a conversion may add, leave none. */
export function boxes(): Box[] {
  const range = document.createRange()
  return [...shownNodes()].flatMap((node) => {
    const dom = node instanceof Text ? node.parentElement! : node
    const marks = node instanceof Text ? INK.map((name) => getComputedStyle(dom).getPropertyValue(name)) : paintOf(dom)
    if (!marks.length) return []
    range.selectNode(node)
    const { left, top, width, height } = (node instanceof Text ? range : node).getBoundingClientRect()
    const where = [left, top, width, height].map(Math.round).join()
    return {
      look: `${where} ${marks.map((mark) => mark.slice(0, 120)).join(' ')}`,
      top: top + window.scrollY,
      place: placeOf(dom),
    }
  })
}

export function paintDigest(): number {
  let digest = 0
  for (const { look } of boxes())
    for (let at = 0; at < look.length; at++) digest = (Math.imul(digest, 31) + look.charCodeAt(at)) | 0
  return digest
}
