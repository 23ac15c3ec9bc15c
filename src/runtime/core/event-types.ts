// An event on its way from the platform to the author's handler.
import type { Data } from './author-types'
import type { HostElement, NativeTarget } from './native-types'
import type { TreeNode } from './types'

/** WeChat's fields of an event: these, and `touches` and the like. */
export interface EventFields<Detail = unknown> {
  type: string
  timeStamp: number
  detail: Detail
  target?: NativeTarget
  currentTarget?: NativeTarget
  /** The node that `currentTarget` describes. */
  $heardBy?: TreeNode
  [field: string]: unknown
}

/** Takes an event in the form that the platform gives it. */
export type Listener = (raw: object) => void

/** A platform's event, with its elements. */
export interface NativeEvent {
  fields: EventFields<Data>
  target: HostElement | null
  currentTarget: HostElement | null
  /** Equal for all listeners that one occurrence reaches. */
  occurrence: unknown
  /** Keeps the event from the platform's own components above, where that is possible. */
  stop?: (catcher: TreeNode) => void
}
