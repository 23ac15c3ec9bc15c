// Finds the platform's view of a node. Taro takes locate.h5.ts in its place for the web.
import type { Scope } from '../core/scope'
import type { Loose, TreeNode } from '../core/types'
import { nativePages } from '../platform'
import './deep-trees'

/** The native page or component whose template shows an element. */
export function containerOf(element: Loose, scope: Scope): Loose {
  for (; element; element = element.parentNode) {
    if (element.$container ?? element.ctx) return element.$container ?? element.ctx
  }
  return scope.page.nativePage ?? nativePages().slice(-1)[0]
}

export interface Location {
  container: Loose
  selector: string
  /** Which of the selector's matches it is. Authors repeat an id in a loop. */
  index: number
}

export function locate({ element, owner }: TreeNode): Location | undefined {
  if (!element) return undefined
  const container = containerOf(element, owner)
  let index = 0
  if (element.uid !== element.sid) {
    let top = element
    while (top.parentNode && !top.$container && !top.ctx) top = top.parentNode
    const visit = (other: Loose): boolean => {
      if (other === element) return true
      if (other !== top && other.$container) return false
      if (other.uid === element.uid) index++
      return other.childNodes.some(visit)
    }
    visit(top)
  }
  return { container, selector: `#${element.uid}`, index }
}
