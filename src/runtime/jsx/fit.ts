// On WeChat, React hands a function component's elements straight to Taro. This mends what Taro would get wrong.
import { cloneElement, createElement, Fragment, type ReactElement, type ReactNode } from 'react'
import { writing } from '../core/author'
import type { Data } from '../core/author-types'
import { keepsPlaces } from '../core/places'
import { objectAsText } from '../core/values'
import { needs } from '../needs'

/** Not the shared one: a call to another module is slow until it is compiled, and a first render makes thousands. */
const isObject = (value: unknown): value is Data => typeof value === 'object' && value !== null

/** An attribute that WeChat takes in more forms than Taro does. Returns whether it is one. */
function fitLoose(props: Data, name: string, value: unknown): boolean {
  if (name === 'style' && (!isObject(value) || Array.isArray(value))) {
    // `st` is the style as Taro sends it. Its own parser cuts data URLs and drops properties that it does not know.
    props.st = String(value ?? '')
    delete props.style
  } else if (name === 'hidden' || name === 'focus' || name === 'catchMove') props[name] = Boolean(value)
  // Taro would take the id 0 for none.
  else if (typeof value === 'number' && /^(id|for|canvasId|scrollIntoView)$/.test(name)) props[name] = String(value)
  else return false
  return true
}

/** Edits the props of one of Taro's tags. */
export function fitAttributes(tag: unknown, props: Data): void {
  if (!needs('loose-attributes') && tag !== 'view') return
  for (const name in props) {
    const value = props[name]
    if (needs('loose-attributes') && /* @__NOINLINE__ */ fitLoose(props, name, value)) continue
    // Taro picks an element's template by the props that it has at first.
    if (value == null && tag === 'view' && !/^(id|key|ref|children|data-.*)$/.test(name)) props[name] = ''
  }
}

const isNothing = (child: unknown): boolean => child == null || typeof child === 'boolean'

/** Children that were written side by side in a component's tag. They keep their places in the element that shows them. */
const passedOn = /* @__PURE__ */ new WeakSet<object>()

function fitChild(child: unknown): ReactNode {
  if (!isObject(child) || child.$$typeof) return child as ReactNode
  if (!Array.isArray(child)) return (Symbol.iterator in child ? child : objectAsText(child)) as ReactNode
  if (needs('passed-children') && passedOn.has(child))
    return createElement(Fragment, null, ...([] as ReactNode[]).concat(inPlaces(child.slice())))
  // WeChat shows rows that share a key, and React would lose or repeat some.
  const keys = new Set<unknown>()
  return child.map((row: ReactElement | null, index) => {
    if (!row || row.key == null) return fitChild(row)
    return keys.has(row.key) ? cloneElement(row, { key: `${row.key}~${index}` }) : keys.add(row.key) && row
  })
}

/** See core/places.ts: a node that comes or goes must not move its siblings. It edits the list, which JSX has just made. */
function inPlaces(children: unknown[]): ReactNode {
  let text: string | undefined = ''
  for (let index = 0; index < children.length && text !== undefined; index++) {
    const child = children[index]
    text = isObject(child) ? undefined : isNothing(child) ? text : text + child
  }
  if (text !== undefined) return text
  for (let index = 0; index < children.length; index++) {
    const given = children[index] as ReactElement | undefined
    if (typeof given?.type === 'string' && '$$typeof' in given) continue
    const child = fitChild(given)
    const varies = isObject(child) ? !child.$$typeof || child.type === Fragment : isNothing(child)
    // Taro sends the first rows of a list one by one, and a new block in one piece.
    const key = Array.isArray(child) && child.length ? `rows ${index}` : undefined
    children[index] =
      varies && keepsPlaces && index < children.length - 1 ? createElement('block', { key }, child) : child
  }
  return children as ReactNode
}

/** Edits the props that JSX has just made. `isSingle`: its children are one expression, and no list of places. */
export function fitProps<Props>(type: unknown, given: Props, isSingle: boolean): Props {
  // The runtime's tree does all this for the elements that it gets.
  if (process.env.TARO_ENV === 'h5' || (needs('tree') && writing.scope)) return given
  const props = given as Data
  const { children } = props
  if (typeof type === 'string' || type === Fragment) {
    // Terser would move these here, and so make a closure for each element.
    /* @__NOINLINE__ */ fitAttributes(type, props)
    if (isObject(children))
      props.children = isSingle ? fitChild(children) : /* @__NOINLINE__ */ inPlaces(children as unknown as unknown[])
  } else if (needs('passed-children') && !isSingle && isObject(children)) passedOn.add(children)
  return given
}
