import { createElement, type ReactNode } from 'react'
import type { Bag, TreeNode } from '../../core/types'
import { dashed } from '../units'

/** What each component that the runtime draws is given. */
export interface Drawn {
  node: TreeNode
  props: Bag
  children?: ReactNode
}

export const stateOf = (node: TreeNode): Bag => (node.state ??= {})

/** A node's own element. Props show as attributes, which sheets select by. */
export function host({ node, props }: Drawn, children?: ReactNode, extra: Bag = {}): ReactNode {
  const attributes: Bag = { ref: node.ref }
  for (const [name, value] of Object.entries({ ...props, ...extra })) {
    // React takes only an object for `style`, and HTML ignores the case of an attribute's name.
    const attribute = name === 'className' ? 'class' : name === 'style' ? 'STYLE' : dashed(name)
    if (name in extra && typeof value === 'function') attributes[name] = value
    else if (value && /^(string|number|boolean)$/.test(typeof value)) attributes[attribute] = value
  }
  // On a mini program platform, a component that catches `touchmove` has a tag of its own.
  const tag = node.scope ? node.tag!.replace(/-catching$/, '') : node.tag
  return createElement(`wx-${tag}`, attributes, children)
}

/** A component's host, or a tag that means nothing to WeChat, such as `div`. */
export const Plain = (drawn: Drawn): ReactNode => host(drawn, drawn.children)
