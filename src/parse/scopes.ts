import * as t from '@babel/types'

export type Range = Pick<t.Node, 'start' | 'end'>

export const rangeOf = ({ start, end }: t.Node): Range => ({ start, end })

export interface Scope {
  outer?: Scope
  /** Each name, and whether it is a parameter. */
  names?: Map<string, boolean>
  /** `var` declares its names here. */
  holdsVars: boolean
}

/** A node, and where it stands. */
export interface Place<Node extends t.Node = t.Node> {
  node: Node
  above?: Place
  scope: Scope
}

export interface Reference extends Place<t.Identifier> {
  isAssigned: boolean
}

const OPENS_SCOPE = new Set<string>([...t.FLIPPED_ALIAS_KEYS.Scopable, 'TSDeclareFunction', 'TSDeclareMethod'])
const DECLARES = new Set<string>([...t.FLIPPED_ALIAS_KEYS.Declaration, ...OPENS_SCOPE])
/** All that the walk asks about a type of node, in one lookup. */
const KINDS = new Map(
  Object.entries(t.VISITOR_KEYS).map(([type, keys]) => [
    type,
    { keys, opensScope: OPENS_SCOPE.has(type), mayDeclare: DECLARES.has(type) },
  ]),
)
/** These children are evaluated outside the scope that their parent opens. */
const OUTSIDE = new Set(['key', 'decorators', 'discriminant'])

/** The nearest scope that declares `name`. The answer holds once the walk has ended. */
export function scopeDeclaring(name: string, scope: Scope | undefined): Scope | undefined {
  while (scope && !scope.names?.has(name)) scope = scope.outer
  return scope
}

/** Whether `name` is a parameter or another variable there. */
export function declarationOf(name: string, scope: Scope | undefined): 'parameter' | 'variable' | undefined {
  const home = scopeDeclaring(name, scope)
  return home && (home.names!.get(name) ? 'parameter' : 'variable')
}

function declare(scope: Scope, pattern: t.Node | null | undefined, isParameter = false): void {
  if (!pattern) return
  const target = pattern.type === 'TSParameterProperty' ? pattern.parameter : pattern
  const names = target.type === 'Identifier' ? [target.name] : Object.keys(t.getBindingIdentifiers(target))
  scope.names ??= new Map()
  for (const name of names) scope.names.set(name, isParameter)
}

function declareNamesOf(node: t.Node, outer: Scope, inner: Scope): void {
  switch (node.type) {
    case 'VariableDeclaration':
      while (node.kind === 'var' && !outer.holdsVars) outer = outer.outer!
      return node.declarations.forEach(({ id }) => declare(outer, id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSImportEqualsDeclaration':
      return declare(outer, node.id)
    case 'FunctionExpression':
    case 'ClassExpression':
      return declare(inner, node.id)
    case 'CatchClause':
      return declare(inner, node.param)
    case 'ImportDeclaration':
      return declare(outer, node)
  }
}

/**
 * Calls `visit` for every node but type annotations, and returns the top-level names and the uses of undeclared ones.
 * The scopes of @babel/traverse give the same answer at ten times the cost, which was half of a whole conversion.
 */
export function walkScopes(
  program: t.Program,
  visit: (place: Place, type: t.Node['type']) => void,
): { topLevelNames: Set<string>; free: Reference[] } {
  const identifiers: Place<t.Identifier>[] = []
  const assigned = new Set<t.Node>()

  function enter(node: t.Node, above: Place | undefined, scope: Scope): void {
    const { type } = node
    if (type === 'TSTypeAnnotation') return
    const place: Place = { node, above, scope }
    visit(place, type)
    if (type === 'Identifier') {
      identifiers.push(place as Place<t.Identifier>)
      // Nearly half of all nodes are identifiers, so skip the search for children that they lack.
      if (!node.decorators) return
    } else if (type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier') {
      enter(node.object, place, scope)
      return visit({ node: node.property, above: place, scope }, 'Identifier')
    } else if (type === 'AssignmentExpression' || type === 'ForInStatement' || type === 'ForOfStatement') {
      if (node.left.type === 'Identifier') assigned.add(node.left)
      else if (node.left.type !== 'MemberExpression')
        for (const name of Object.values(t.getBindingIdentifiers(node.left, true)).flat()) assigned.add(name)
    }

    const { keys, opensScope, mayDeclare } = KINDS.get(type)!
    let inner = scope
    if (above && opensScope) {
      const holdsVars = t.isFunction(above.node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock'
      inner = { outer: scope, names: undefined, holdsVars }
    }
    if (mayDeclare) declareNamesOf(node, scope, inner)
    for (const key of keys) {
      const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined
      if (!value) continue
      const around = inner !== scope && OUTSIDE.has(key) ? scope : inner
      if (!Array.isArray(value)) {
        enter(value, place, around)
        continue
      }
      const areParameters = key === 'params' && inner !== scope
      for (const child of value) {
        if (areParameters) declare(inner, child, true)
        if (child) enter(child, place, around)
      }
    }
  }

  const top: Scope = { outer: undefined, names: new Map(), holdsVars: true }
  enter(program, undefined, top)
  const free = identifiers
    .filter(({ node, scope }) => !scopeDeclaring(node.name, scope))
    .filter(({ node, above }) => assigned.has(node) || t.isReferenced(node, above!.node, above!.above?.node))
    .map((place) => ({ ...place, isAssigned: assigned.has(place.node) }))
  return { topLevelNames: new Set(top.names!.keys()), free }
}
