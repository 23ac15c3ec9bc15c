import { nodeOfElement } from '../core/events'
import type { Bag, TreeNode } from '../core/types'
import { elementOf, topPage } from './pages'

/** The runtime has found its elements already. A selector comes from a hand-written page. */
export function findElements(page: Bag | undefined, selector: string | HTMLElement): HTMLElement[] {
  if (typeof selector !== 'string') return [selector]
  const root = elementOf(page?.$taroPath ? page : topPage())
  return Array.from(root?.querySelectorAll<HTMLElement>(selector.replace(/>>>/g, ' ')) ?? [])
}

export const findById = (page: Bag | undefined, attribute: string, id: string): HTMLElement | undefined =>
  findElements(page, `[${attribute}="${id}"]`)[0]

/** The nodes on screen inside a node, those of other templates included. */
export const nodesWithin = ({ element }: TreeNode): TreeNode[] =>
  Array.from<Element>(element.querySelectorAll('*')).flatMap((inner) => nodeOfElement.get(inner) ?? [])
