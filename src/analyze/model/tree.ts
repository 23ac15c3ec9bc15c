import * as t from '@babel/types'
import { groupBy } from '../../diagnostics/group-by'
import type { Script } from '../../project/scripts'
import { TYPE_POSITION } from '../../parse/bindings'
import { type Place, type Scope, scopeDeclaring } from '../../parse/scopes'
import { type Call, isFunction, isMemberAccess, withoutCasts, writeTo, writtenName } from './syntax'

export interface Variable {
  script: Script
  name: string
  /** False for a global. */
  isDeclared: boolean
  /** Its declarations, and the assignments to it. */
  writes: Place<t.Identifier>[]
  reads: Place<t.Identifier>[]
}

function enclosing({ above }: Place, accepts: (node: t.Node) => boolean): t.Node | undefined {
  while (above && !accepts(above.node)) above = above.above
  return above?.node
}

const hasOwnThis = (node: t.Node): boolean =>
  node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')

function roleOf(place: Place<t.Identifier>): 'writes' | 'reads' | undefined {
  const [parent, grandparent] = [place.above!.node, place.above!.above?.node]
  if (TYPE_POSITION.test(parent.type)) return undefined
  if (writeTo(place)) return 'writes'
  if (t.isReferenced(place.node, parent, grandparent) && !isParameter(place)) return 'reads'
  return parent.type !== 'ExportSpecifier' && t.isBinding(place.node, parent, grandparent) ? 'writes' : undefined
}

const isParameter = ({ node, above }: Place<t.Identifier>): boolean =>
  isFunction(above!.node) && above!.node.params.includes(node)

/** A script's syntax tree, by function and by variable. A variable is worked out when it is first asked for. */
export class ScriptTree {
  readonly program: t.Program
  readonly calls: Place<Call>[]
  private readonly variables = new Map<t.Node, Variable>()
  private readonly globals = new Map<string, Variable>()
  private readonly resolvedNames = new Set<string>()
  private readonly thisByFunction: Map<t.Node | undefined, Place[]>
  private readonly pausesByFunction: Map<t.Node | undefined, Place[]>
  private readonly returnsByFunction: Map<t.Node | undefined, Place<t.ReturnStatement>[]>

  constructor(readonly script: Script) {
    const { calls, names, pauses, returns } = script.facts!
    this.program = script.parsed!.file.program
    this.calls = calls
    this.thisByFunction = groupBy(names.thisPlaces, (place) => enclosing(place, hasOwnThis))
    this.pausesByFunction = groupBy(pauses, (place) => enclosing(place, isFunction))
    this.returnsByFunction = groupBy(returns, (place) => enclosing(place, isFunction))
  }

  /** Every identifier of that spelling, keys and member names included. */
  named(name: string): Place<t.Identifier>[] {
    return this.script.facts!.names.identifiers(name)
  }

  /** Each `this` that belongs to the function, in its arrows too. */
  thisIn(owner: t.Function): Place[] {
    return this.thisByFunction.get(owner) ?? []
  }

  /** The expressions after which the function goes on later. */
  pausesIn(owner: t.Node): t.Node[] {
    return (
      this.pausesByFunction.get(owner)?.map(({ node }) => (node.type === 'ForOfStatement' ? node.right : node)) ?? []
    )
  }

  returnsOf(owner: t.Function): t.Node[] {
    if (owner.body.type !== 'BlockStatement') return [owner.body]
    return this.returnsByFunction.get(owner)?.flatMap(({ node }) => node.argument ?? []) ?? []
  }

  variableOf(identifier: t.Identifier): Variable | undefined {
    this.resolve(identifier.name)
    return this.variables.get(identifier)
  }

  globalNamed(name: string): Variable | undefined {
    this.resolve(name)
    return this.globals.get(name)
  }

  /** `Object.assign` or `wx`, for an expression that starts from a global. */
  globalPathOf(expression: t.Node): string | undefined {
    const node = withoutCasts(expression)
    if (node.type === 'Identifier') return this.variableOf(node)?.isDeclared ? undefined : node.name
    const start = isMemberAccess(node) && this.globalPathOf(node.object)
    return start ? `${start}.${writtenName(node) ?? '*'}` : undefined
  }

  /** The script that the path of an `import` or a `require` leads to. */
  scriptAt(path: t.Node): Script | undefined {
    const request = this.script.facts!.requests.find(({ node }) => node.start === path.start)
    const target = request && this.script.targets.get(request)
    return target && 'script' in target && target.script.facts ? target.script : undefined
  }

  private resolve(name: string): void {
    if (this.resolvedNames.has(name)) return
    this.resolvedNames.add(name)
    const byScope = new Map<Scope | undefined, Variable>()
    for (const place of this.named(name)) {
      const role = roleOf(place)
      if (!role) continue
      const scope = scopeDeclaring(name, place.scope)
      const variable = byScope.get(scope) ?? {
        script: this.script,
        name,
        isDeclared: Boolean(scope),
        writes: [],
        reads: [],
      }
      variable[role].push(place)
      byScope.set(scope, variable)
      this.variables.set(place.node, variable)
      if (!scope) this.globals.set(name, variable)
    }
  }
}
