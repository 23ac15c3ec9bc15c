// Whose code is running. JSX and `bind()` note it, so that they mean the same wherever they are passed.
import type { Scope } from './types'

/** On the props of each element that the project's own JSX made: the scope whose code made it, or else true. */
export const AUTHOR = /* @__PURE__ */ Symbol('author')

export const writing: {
  scope: Scope | undefined
  /** Whether the project's JSX is compiled to calls of `jsx/`. Without that, no element has an `AUTHOR`. */
  isMarked: boolean
} = { scope: undefined, isMarked: false }

export function asAuthor<Result>(scope: Scope | undefined, work: () => Result): Result {
  const outer = writing.scope
  writing.scope = scope
  try {
    return work()
  } finally {
    writing.scope = outer
  }
}
