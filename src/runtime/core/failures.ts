// An error in a template goes to an error boundary of the team's, as in React. With none it is reported, and the page
// stays as it was, as on WeChat.
import type { Component } from 'react'
import { PageContext } from './page-context'
import { afterRender, invalidate } from './scheduler'
import type { Scope } from './types'
import { reportError } from './errors'

interface Fiber {
  return: Fiber | null
  type?: { getDerivedStateFromError?: unknown; prototype?: { componentDidCatch?: unknown } } | null
}

export function fail(scope: Scope, error: unknown): void {
  const failure = { error, isTaken: false }
  scope.state.failure = failure
  invalidate(scope.display)
  afterRender(() => failure.isTaken || reportError(error))
}

/** Runs a template again with what it lacked, such as its context. Its last error then no longer counts. */
export function retry(scope: Scope): void {
  if (scope.state.failure) scope.state.failure.isTaken = true
  scope.update()
}

const isBoundary = ({ type }: Fiber): boolean =>
  Boolean(type?.getDerivedStateFromError ?? type?.prototype?.componentDidCatch)

/** React has no way to ask this. Taro's own boundary, which would blank the page, stands outside `PageContext`. */
function hasBoundary(view: Component): boolean {
  let fiber = (view as { _reactInternals?: Fiber })._reactInternals?.return
  for (; fiber && (fiber.type as unknown) !== PageContext.Provider; fiber = fiber.return)
    if (isBoundary(fiber)) return true
  return false
}

/** Call while React renders `view`. */
export function throwFailure({ state: { failure } }: Scope, view: Component): void {
  if (!failure || !hasBoundary(view)) return
  failure.isTaken = true
  throw failure.error
}
