import { bubbles } from '../contract'
import type { Listener } from '../core/event-types'
import type { NativeProps, TreeNode } from '../core/types'
import { addListener } from './events'
import { watchGestures } from './gestures'

/** A bubbling event is heard at the document, and any other through a prop of Taro's component. */
export function listen(node: TreeNode, native: NativeProps, type: string, listener: Listener): void {
  addListener(node, type, listener)
  if (bubbles(type)) watchGestures(type)
  else native[`on${type[0].toUpperCase()}${type.slice(1)}`] = listener
}
