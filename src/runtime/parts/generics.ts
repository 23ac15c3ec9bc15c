import type { ReactNode } from 'react'
import type { Scope } from '../core/scope'
import type { Bag } from '../core/types'

function find(tag: string, scope: Scope): unknown {
  const given = scope.host?.props[`generic-${tag}`]
  // A name is a generic of the owner, handed on.
  return (typeof given === 'string' ? find(given, scope.host!.owner) : given) ?? scope.settings.components?.()[tag]
}

/** A tag whose component depends on who shows it: a generic, or a tag in a shared template. */
export const Using = Object.assign((_props: Bag): ReactNode => null, {
  $resolve: (props: Bag, owner: Scope) => find(props['generic-tag'], owner),
})
