import { createElement as createReactElement, type ElementType, type Key, type ReactElement } from 'react'
import type * as ReactJsx from 'react/jsx-runtime'
import type { Data } from '../core/author-types'
import { needs } from '../needs'
import { fitProps } from './fit'
import { mark } from './mark'

declare const require: (request: string) => typeof ReactJsx

const ELEMENT = Symbol.for('react.element')

/** `isSingle`: its children are one expression, and no list of places. */
function make(type: ElementType, given: unknown, key: Key | undefined, isSingle: boolean): ReactElement {
  const props = /* @__NOINLINE__ */ fitProps(type, given as Data, isSingle)
  if (process.env.NODE_ENV !== 'production') {
    // These check the keys of a list, but for one of places. Texts in a row have become one.
    const checking = require('react/jsx-runtime')
    return mark((isSingle || !Array.isArray(props.children) ? checking.jsx : checking.jsxs)(type, props, key))
  }
  if (props.key !== undefined) key = props.key as Key
  // Taro passes over a `key` among the props. The runtime's tree would take it for an attribute.
  if (typeof type !== 'string' || 'ref' in props || (needs('tree') && 'key' in props)) {
    props.key = key
    return mark(createReactElement(type as string, props))
  }
  // React would copy the props. Taking them as they are pays for the time that fitting them took.
  const element = { $$typeof: ELEMENT, type, key: key === undefined ? null : `${key}`, ref: null, props, _owner: null }
  return mark(element as ReactElement)
}

export const jsx: typeof ReactJsx.jsx = (type, props, key) => /* @__NOINLINE__ */ make(type, props, key, true)
export const jsxs: typeof ReactJsx.jsx = (type, props, key) => /* @__NOINLINE__ */ make(type, props, key, false)

/**
 * Babel calls this where a `key` follows a spread, and a build for a mini program everywhere, since it is shorter.
 * It edits `config`, which the call has just made.
 */
export function createElement(
  type: ElementType | string,
  config?: object | null,
  ...children: unknown[]
): ReactElement {
  const props = (config || {}) as Data
  if (children.length) props.children = children.length > 1 ? children : children[0]
  return /* @__NOINLINE__ */ make(type as ElementType, props, undefined, children.length < 2)
}
