import { hooks } from '../core/hooks'
import { instanceMethods, type Scope, scopeOf } from '../core/scope'
import { descendants } from '../core/tree'
import type { Bag } from '../core/types'
import { resolvePath } from '../core/values'

const DOWNWARD: Bag = { parent: 'child', ancestor: 'descendant' }

/** A link up the tree: the other component, and its key for the same relation. */
interface Link {
  above: Scope
  key: string
}

const linksOf = (scope: Scope): Record<string, Link | undefined> => (scope.state.links ??= {})

function accepts(scope: Scope, key: string, other: Scope): boolean {
  const { target = key } = scope.definition.relations[key]
  if (typeof target !== 'string') return other.definition.behaviors.includes(target)
  const path = resolvePath(scope.path, target)
  return other.path === path || other.path === `${path}/index` || other.path.endsWith(`miniprogram_npm/${target}`)
}

function findLink(scope: Scope, key: string): Link | undefined {
  const { type } = scope.definition.relations[key]
  for (let node = scope.host!.parent; node; node = node.parent) {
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

hooks.link = (scope, attached) => {
  const { relations } = scope.definition
  for (const key of Object.keys(relations).filter((name) => relations[name].type in DOWNWARD)) {
    const before = linksOf(scope)[key]
    const after = (linksOf(scope)[key] = attached ? findLink(scope, key) : undefined)
    const notify = (link: Link, hook: string): void => {
      link.above.call(link.above.definition.relations[link.key][hook], scope.instance)
      scope.call(relations[key][hook], link.above.instance)
    }
    if (before && before.above === after?.above) notify(after, 'linkChanged')
    else {
      if (before) notify(before, 'unlinked')
      if (after) notify(after, 'linked')
    }
  }
}

instanceMethods.getRelationNodes = function (key: string): Bag[] {
  const scope = scopeOf(this)
  const link = linksOf(scope)[key]
  if (link) return [link.above.instance]
  const isLinked = (below: Scope): boolean =>
    Object.values(linksOf(below)).some((up) => up?.above === scope && up.key === key)
  return (scope.host ? descendants(scope.host) : [])
    .filter((node) => node.scope && isLinked(node.scope))
    .map((node) => node.scope!.instance)
}
