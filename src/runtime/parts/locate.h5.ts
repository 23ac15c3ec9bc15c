// Finds the browser's view of a node. The web's `wx` takes an element wherever WeChat's takes a selector.
import type { Scope } from '../core/scope'
import type { Loose, TreeNode } from '../core/types'
import { nativePages } from '../platform'

export const containerOf = (_element: Loose, scope: Scope): Loose => scope.page.nativePage ?? nativePages().slice(-1)[0]

export function locate({ element, owner }: TreeNode): { container: Loose; selector: Loose; index: number } | undefined {
  return element ? { container: containerOf(element, owner), selector: element, index: 0 } : undefined
}
