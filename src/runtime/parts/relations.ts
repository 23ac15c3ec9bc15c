import { Fragment } from 'react'
import type { Instance, Relation } from '../core/author-types'
import { hooks } from '../core/hooks'
import { descendants, isNode, parentOf } from '../core/nodes'
import { viewClasses } from '../core/page'
import { instanceMethods, scopeOf } from '../core/scope'
import type { Child, Link, Scope } from '../core/types'
import { warnOnce } from '../core/errors'
import { resolvePath } from '../core/values'

const DOWNWARD: Record<string, Relation['type']> = { parent: 'child', ancestor: 'descendant' }

const linksOf = (scope: Scope): Record<string, Link | undefined> => (scope.state.links ??= {})

function accepts(scope: Scope, key: string, other: Scope): boolean {
  const { target = key } = scope.definition.relations[key]
  if (typeof target !== 'string') return other.definition.behaviors.includes(target)
  const path = resolvePath(scope.path, target)
  return other.path === path || other.path === `${path}/index` || other.path.endsWith(`miniprogram_npm/${target}`)
}

const isHandWritten = (node: Child): boolean => isNode(node) && Boolean(node.state?.island)
const lookingThroughLists = (children: Child[]): Child[] =>
  ([] as Child[]).concat(
    ...children.map((child) =>
      isNode(child) && child.type === Fragment ? lookingThroughLists(child.children) : [child],
    ),
  )

/** A relation cannot link to a component that has been rewritten, and nothing else would say so. */
function warnOfRewritten(scope: Scope, key: string): void {
  const { type, target = key } = scope.definition.relations[key]
  if (typeof target !== 'string') return
  const path = resolvePath(scope.path, target)
  let parent = scope.host!.parent
  while (parent?.type === Fragment && !parent.inReact) parent = parent.parent
  const near = type in DOWNWARD ? [parent] : lookingThroughLists(scope.host!.children)
  if (!near.some(isHandWritten) || viewClasses.has(path) || viewClasses.has(`${path}/index`)) return
  warnOnce(
    `${scope.path} has a relation to ${path}, which is not a converted class here. ` +
      'If that was rewritten, rewrite both and share their state through a context.',
  )
}

function findLink(scope: Scope, key: string): Link | undefined {
  const { type } = scope.definition.relations[key]
  for (let node = parentOf(scope.host!); node; node = parentOf(node)) {
    const above = node.scope
    if (above && accepts(scope, key, above)) {
      const { relations } = above.definition
      const answer = Object.keys(relations).find(
        (name) => relations[name].type === DOWNWARD[type] && accepts(above, name, scope),
      )
      if (answer) return { above, key: answer }
    }
    if (type === 'parent' && (above || node.tag)) return undefined
  }
}

hooks.link = (scope, attached, onlyIfNew) => {
  const { relations } = scope.definition
  if (attached) for (const key in relations) warnOfRewritten(scope, key)
  for (const key of Object.keys(relations).filter((name) => relations[name].type in DOWNWARD)) {
    const before = linksOf(scope)[key]
    const after = attached ? findLink(scope, key) : undefined
    linksOf(scope)[key] = after
    const notify = (link: Link, hook: 'linked' | 'linkChanged' | 'unlinked'): void => {
      link.above.call(link.above.definition.relations[link.key][hook], scope.instance)
      scope.call(relations[key][hook], link.above.instance)
    }
    if (before && before.above === after?.above) {
      if (!onlyIfNew) notify(after, 'linkChanged')
    } else {
      if (before) notify(before, 'unlinked')
      if (after) notify(after, 'linked')
    }
  }
}

instanceMethods.getRelationNodes = function (key: string): Instance[] {
  const scope = scopeOf(this)
  const link = linksOf(scope)[key]
  if (link) return [link.above.instance]
  const isLinked = (below: Scope): boolean =>
    Object.values(linksOf(below)).some((up) => up?.above === scope && up.key === key)
  return (scope.host ? descendants(scope.host) : [])
    .filter((node) => node.scope && isLinked(node.scope))
    .map((node) => node.scope!.instance)
}
