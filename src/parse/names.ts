import type * as t from '@babel/types'
import { type Place, type Scope, scopeDeclaring, walkScopes } from './scopes'

type Variable = Place<t.Identifier>[]

const isKeyOrMember = ({ node, above }: Place): boolean => {
  const parent = above!.node as Partial<t.ObjectProperty> & { property?: t.Node }
  return parent.property === node || parent.key === node
}

/** The `name` in `{ name: … }`, `{ 'name'() {} }`, `x.name` or `x['name']`. */
export const isPropertyName = (place: Place): boolean =>
  isKeyOrMember(place) && (place.node.type === 'StringLiteral' || !(place.above!.node as t.ObjectProperty).computed)

const isVariable = (place: Place): place is Place<t.Identifier> => !isPropertyName(place)

/** Where each name stands in a script. An analysis starts from the names that it cares about, and needs no walk. */
export class Names {
  /** Each `this`. */
  readonly thisPlaces: Place[] = []
  private readonly places = new Map<string, Place[]>()
  private readonly variables = new Map<t.Node, Variable>()

  static of(program: t.Program): Names {
    const names = new Names()
    walkScopes(program, (place, type) => names.note(place, type))
    return names
  }

  /** The walk has the node's `type` at hand. Reading it is slow, since nodes come in so many shapes. */
  note(place: Place, type: t.Node['type']): void {
    if (type === 'Identifier') this.add((place.node as t.Identifier).name, place)
    else if (type === 'ThisExpression') this.thisPlaces.push(place)
    else if (type === 'StringLiteral' && isKeyOrMember(place)) this.add((place.node as t.StringLiteral).value, place)
  }

  private add(name: string, place: Place): void {
    const known = this.places.get(name)
    if (known) known.push(place)
    else this.places.set(name, [place])
  }

  all(): Iterable<string> {
    return this.places.keys()
  }

  /** Every identifier of that spelling, keys and member names included. */
  identifiers(name: string): Place<t.Identifier>[] {
    return (this.places.get(name)?.filter(({ node }) => node.type === 'Identifier') ?? []) as Place<t.Identifier>[]
  }

  /** The members, object entries and class members that have this name. */
  properties(name: string): Place[] {
    return (
      this.places
        .get(name)
        ?.filter(isPropertyName)
        .map(({ above }) => above!) ?? []
    )
  }

  /** The declarations and uses of all variables that have this name, in any scope or none. */
  variablesNamed(name: string): Place<t.Identifier>[] {
    return this.places.get(name)?.filter(isVariable) ?? []
  }

  /** The declarations and uses of the one variable that an identifier stands for. */
  variableOf(identifier: t.Identifier): Variable {
    if (!this.variables.has(identifier)) {
      const byScope = new Map<Scope | undefined, Variable>()
      for (const place of this.variablesNamed(identifier.name)) {
        const home = scopeDeclaring(identifier.name, place.scope)
        if (!byScope.has(home)) byScope.set(home, [])
        byScope.get(home)!.push(place)
        this.variables.set(place.node, byScope.get(home)!)
      }
    }
    return this.variables.get(identifier) ?? []
  }
}

/** The call of which the expression at a place is the callee. */
export function callOf({ node, above }: Place): Place<t.CallExpression> | undefined {
  const parent = above?.node
  const isCall = parent?.type === 'CallExpression' || parent?.type === 'OptionalCallExpression'
  return isCall && parent.callee === node ? (above as Place<t.CallExpression>) : undefined
}

/** Whether a variable or member is assigned, updated or deleted. */
export function isWritten({ node, above }: Place): boolean {
  const parent = above!.node
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'ObjectProperty':
      return parent.value === node && above!.above!.node.type === 'ObjectPattern'
    default:
      return parent.type === 'UpdateExpression' || parent.type === 'ArrayPattern' || parent.type === 'RestElement'
  }
}

export const isShorthand = ({ above }: Place): boolean => above!.node.type === 'ObjectProperty' && above!.node.shorthand
