import type { ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { elementOf, topPage } from '../pages'
import { type Drawn, host } from './host'

export function RootPortal(drawn: Drawn): ReactNode {
  const { node, props, children } = drawn
  const root = elementOf(node.owner.page.nativePage ?? topPage())?.firstElementChild
  return root && props.enable !== false ? createPortal(host(drawn, children), root) : host(drawn, children)
}
