// The project's JSX is compiled to calls of this folder, so that the runtime can tell its elements from a library's.
import type { ReactElement } from 'react'
import { AUTHOR, writing } from '../core/author'
import { hooks } from '../core/hooks'
import { needs } from '../needs'

if (needs('tree')) writing.isMarked = true

/** Only the tree reads the mark. */
export const mark = (element: ReactElement): ReactElement => (needs('tree') && hooks.syncOf ? marked(element) : element)

function marked(element: ReactElement): ReactElement {
  const author = writing.scope ?? true
  if (process.env.NODE_ENV === 'production') {
    element.props[AUTHOR] = author
    return element
  }
  // In development React freezes an element, and hides some of its members.
  const props = Object.freeze(Object.assign({}, element.props, { [AUTHOR]: author }))
  const members = { ...Object.getOwnPropertyDescriptors(element), props: { value: props, enumerable: true } }
  return Object.freeze(Object.defineProperties({}, members)) as ReactElement
}
