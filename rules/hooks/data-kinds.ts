// Works out the kinds of a unit's data from its first values and from all that sets it.
import type * as t from '@babel/types'
import {
  isCall,
  isFunction,
  isMemberAccess,
  methodNameOf,
  parametersOf,
  receiverOf,
  withoutCasts,
  writeTo,
  writtenName,
} from '../../src/analyze/model/syntax'
import type { DataKey, Property, Site } from '../../src/analyze/model/types'
import { at, type Value, type Values } from '../../src/analyze/model/values'
import type { Script } from '../../src/project/scripts'
import {
  ANY,
  BOOLEAN,
  evidentFlags,
  type Kind,
  type Kinds,
  LIST,
  may,
  NEVER,
  NOTHING,
  NUMBER,
  OBJECT,
  simple,
  TEXT,
  union,
  UNKNOWN,
} from './kinds'
import { touchesOf } from './touches'
import type { Shape } from './types'

const RESULTS: [RegExp, number][] = [
  [
    /^(toFixed|toString|join|trim|substr(ing)?|replace(All)?|to(Upper|Lower)Case|pad(Start|End)|charAt|stringify|String|(en|de)codeURI(Component)?)$/,
    TEXT,
  ],
  [/^(parseInt|parseFloat|Number|floor|ceil|round|abs|max|min|(findI|i|lastI)ndex(Of)?|now|getTime)$/, NUMBER],
  [/^(includes|some|every|test|startsWith|endsWith|Boolean|isArray|canIUse|isNaN)$/, BOOLEAN],
]
const PROPERTY_FLAGS: Record<string, number> = {
  String: TEXT,
  Number: NUMBER,
  Boolean: BOOLEAN,
  Array: LIST,
  Object: OBJECT | LIST | NOTHING,
}

export class DataKinds implements Kinds {
  private readonly fields = new Map<string, Kind>()
  private readonly evidence = new Map<string, number>()
  private readonly known = new Map<t.Node, Kind>()
  private openFields = 0
  private open = new Set<t.Node>()

  constructor(
    private readonly values: Values,
    private readonly shape: Shape,
    /** Those whose code may give a member of unknown data its value. */
    private readonly scripts: Script[],
    /** What else sets a field, such as a two-way binding or another page. */
    private readonly setElsewhere: (field: string) => Kind[],
    /** Whether some control's `detail.value` is not text. */
    private readonly hasOtherValues: boolean,
  ) {}

  /** A member that no code here gives a flag, a list or an object, and whose name is no flag's, is taken for text. */
  unknown(name?: string, flags = UNKNOWN): Kind {
    return {
      flags: name === 'length' ? NUMBER | NOTHING : flags | this.evidenceFor(name),
      member: (inner) => this.unknown(inner),
    }
  }

  field(name: string): Kind {
    if (!this.fields.has(name)) {
      const [open, kept] = [this.open, this.fields.size + 1]
      const isSetFromData = this.shape.model.uses.some(({ kind }) => kind === 'data-read')
      // The expression that is asking may be one that sets this field.
      this.open = new Set()
      this.openFields++
      this.fields.set(name, NEVER)
      // A second pass takes in what the first found, for a field that is set from itself.
      for (let pass = isSetFromData ? 2 : 1; pass > 0; pass--) this.fields.set(name, this.sourcesOf(name))
      this.open = open
      // Fields that were worked out on the way saw only part of this one.
      if (--this.openFields === 0) for (const other of [...this.fields.keys()].slice(kept)) this.fields.delete(other)
    }
    return this.fields.get(name)!
  }

  of(site: Site): Kind {
    if (this.open.has(site.node)) return NEVER
    if (this.known.has(site.node)) return this.known.get(site.node)!
    this.open.add(site.node)
    const kind = union(this.values.of(site).map((value) => this.ofValue(value)))
    this.open.delete(site.node)
    if (!this.open.size && !this.openFields) this.known.set(site.node, kind)
    return kind
  }

  private evidenceFor(name: string | undefined): number {
    if (name === undefined) return 0
    if (!this.evidence.has(name)) {
      const given = this.scripts
        .flatMap(({ facts }) => facts!.names.properties(name))
        .flatMap((place) => {
          const write = place.node.type === 'ObjectProperty' ? undefined : writeTo(place)?.node
          return place.node.type === 'ObjectProperty'
            ? place.node.value
            : write?.type === 'AssignmentExpression'
              ? write.right
              : []
        })
      const flagsOf = (node: t.Node): number =>
        node.type === 'ArrayExpression' ? LIST : node.type === 'ObjectExpression' ? OBJECT : (evidentFlags(node) ?? 0)
      const named = /^(is|has|can)([A-Z_]|$)/.test(name) ? BOOLEAN : 0
      this.evidence.set(name, given.reduce((all, node) => all | flagsOf(node), named) & (BOOLEAN | LIST | OBJECT))
    }
    return this.evidence.get(name)!
  }

  private ofProperty({ types, initial, name }: Property): Kind {
    const flags = types.reduce((all, type) => all | (PROPERTY_FLAGS[type ?? ''] ?? UNKNOWN | NOTHING), 0)
    const declared =
      flags & (UNKNOWN | LIST | OBJECT) ? this.unknown(flags & UNKNOWN ? name : undefined, flags) : simple(flags)
    return initial ? union([declared, this.of(initial)]) : declared
  }

  private ofKey(key: DataKey, name: string): Kind[] {
    if (key.kind === 'unknown') return [this.unknown(name)]
    const value = key.node.type === 'ObjectProperty' ? key.node.value : (key.node as t.AssignmentExpression).right
    const given = value ? this.of(at(key, value)) : ANY
    if (key.field === undefined)
      return name.startsWith(key.kind === 'computed' ? key.prefix : '') ? [given, this.unknown(name)] : []
    if (key.field !== name) return []
    if (key.kind === 'plain') return [given]
    // A path makes the containers that it needs, and its value may be at any depth.
    const inside: Kind = { flags: given.flags | UNKNOWN, member: () => inside }
    const last = key.kind === 'path' ? /[^.\]]*$/.exec(key.path)![0] : this.lastStepOf(key)
    const deep = (flags: number): Kind => ({
      flags,
      member: (inner) =>
        last === undefined || (inner ?? '') === last
          ? union([inside, deep(UNKNOWN)])
          : union([this.unknown(inner), deep(UNKNOWN)]),
    })
    return [deep((key.kind === 'path' ? key.path : key.prefix)[name.length] === '[' ? LIST : OBJECT)]
  }

  /** The `done` of `list[${index}].done`. */
  private lastStepOf({ node }: DataKey): string | undefined {
    const key = node.type === 'ObjectProperty' ? node.key : undefined
    const end =
      key?.type === 'BinaryExpression' ? key.right : key?.type === 'TemplateLiteral' ? key.quasis.at(-1) : undefined
    const text = end?.type === 'StringLiteral' ? end.value : end?.type === 'TemplateElement' ? end.value.raw : ''
    return /\.([\w$]+)$/.exec(text)?.[1] ?? (text.endsWith(']') ? '' : undefined)
  }

  private sourcesOf(name: string): Kind {
    const { data, properties, setData, uses } = this.shape.model
    const [declared, property] = [data.get(name), properties.get(name)]
    const first = property ? this.ofProperty(property) : declared ? this.of(declared.value) : simple(NOTHING)
    const kind = union([
      first,
      ...setData.flatMap(({ keys }) => keys.flatMap((key) => this.ofKey(key, name))),
      ...this.setElsewhere(name),
    ])
    const changes = uses.filter(
      (use) =>
        (use.kind === 'data-mutation' || (use.kind === 'data-read' && use.isHandedOn)) &&
        (use.path[0] ?? name) === name,
    )
    if (!changes.length) return kind
    const isReplaced = changes.some(
      (use) => 'path' in use && use.path.length <= 1 && (use.node.type === 'AssignmentExpression' || !use.path.length),
    )
    return isReplaced ? union([kind, this.unknown(name)]) : this.opened(kind)
  }

  /** Code may have changed what is in it. */
  private opened(kind: Kind): Kind {
    return may(kind, LIST | OBJECT)
      ? { flags: kind.flags, member: (name) => union([kind.member(name), this.unknown(name)]) }
      : kind
  }

  private ofValue(value: Value): Kind {
    const { node } = value
    const flags = evidentFlags(node)
    if (flags) return simple(flags)
    const literal = this.ofLiteral(value)
    if (literal) return value.holders.length ? this.opened(literal) : literal
    if (node.type === 'Identifier')
      return node.name === 'undefined' ? simple(NOTHING) : this.ofParameter(value as Site<t.Identifier>)
    if (node.type === 'LogicalExpression') return this.of(at(value, node.left))
    if (isMemberAccess(node)) return this.ofMember(value, withoutCasts(node.object), writtenName(node))
    if (isCall(node)) return this.ofCall(value, node)
    return this.unknown(undefined, isFunction(node) || node.type === 'NewExpression' ? OBJECT : UNKNOWN)
  }

  private ofLiteral(site: Site): Kind | undefined {
    const { node } = site
    const of = (inner: t.Node | null): Kind =>
      !inner
        ? simple(NOTHING)
        : inner.type === 'SpreadElement'
          ? this.of(at(site, inner.argument)).member()
          : this.of(at(site, inner))
    if (node.type === 'ArrayExpression') {
      const items = (): Kind => union(node.elements.map(of))
      const member = (name?: string): Kind =>
        name === 'length'
          ? simple(NUMBER)
          : name === undefined
            ? items()
            : /^\d+$/.test(name)
              ? union([items(), simple(NOTHING)])
              : simple(NOTHING)
      return { flags: LIST, member }
    }
    if (node.type !== 'ObjectExpression') return undefined
    const member = (name?: string): Kind => {
      const kinds = node.properties.flatMap((entry) => {
        if (entry.type === 'SpreadElement') return this.of(at(site, entry.argument)).member(name)
        const isIt = name === undefined || (writtenName(entry) ?? name) === name
        return isIt ? (entry.type === 'ObjectProperty' ? of(entry.value) : ANY) : []
      })
      const isSure =
        name === undefined ||
        node.properties.some((entry) => entry.type !== 'SpreadElement' && writtenName(entry) === name)
      return union(isSure ? kinds : [...kinds, simple(NOTHING)])
    }
    return { flags: OBJECT, member }
  }

  /** A variable with no known value. If it is a method's parameter, the method's calls show some. */
  private ofParameter({ node, script }: Site<t.Identifier>): Kind {
    const { shape } = this
    const destructured =
      script === shape.script && shape.tree.variableOf(node)?.writes.find((write) => write.node === node)?.above
    const source = destructured && destructured.node.type === 'ObjectProperty' && destructured.above!.above!.node
    if (destructured && source && source.type === 'VariableDeclarator' && source.init)
      return this.ofMember(
        { script, node },
        withoutCasts(source.init),
        writtenName(destructured.node as t.ObjectProperty),
      )
    const given = touchesOf(shape, 'method').flatMap(({ name, call }) => {
      const position = parametersOf(shape.model.methods.get(name)!.body!.node).indexOf(node)
      const argument = call?.node.arguments[position]
      return argument ? this.of({ script, node: argument }) : []
    })
    return union([this.unknown(node.name), ...given])
  }

  private ofMember(site: Site, object: t.Node, name: string | undefined): Kind {
    const isData = (node: t.Node): boolean => touchesOf(this.shape, 'data').some(({ access }) => access.node === node)
    if (this.values.of(at(site, object)).some(({ node }) => isData(node)))
      return name === undefined ? ANY : this.field(name)
    const isDetail = (isMemberAccess(object) ? writtenName(object) : (object as t.Identifier).name) === 'detail'
    if (name === 'detail' || (isDetail && name === 'value' && this.hasOtherValues))
      return { flags: ANY.flags, member: (inner) => this.unknown(inner) }
    if (isDetail) return this.unknown(name)
    const outer = this.of(at(site, object))
    return union([outer.member(name), ...(name === undefined ? [simple(NOTHING)] : [])])
  }

  private ofCall(site: Site, call: t.CallExpression | t.OptionalCallExpression): Kind {
    const method = methodNameOf(call)
    const name = method ?? (call.callee as t.Identifier).name ?? ''
    const known = RESULTS.find(([names]) => names.test(name))
    if (known) return simple(known[1])
    if (/^(getStorageSync|parse)$/.test(name)) return ANY
    const receiver = method ? this.of(at(site, receiverOf(call))) : NEVER
    if (method === 'split') return { flags: LIST, member: () => simple(TEXT | NOTHING) }
    if (/^(map|filter|concat|slice|sort|reverse)$/.test(method ?? '')) {
      const flags = /^(concat|slice)$/.test(name) ? receiver.flags & (TEXT | LIST | UNKNOWN) : LIST
      return { flags, member: (inner) => union([receiver.member(inner), this.unknown(inner)]) }
    }
    const results = this.values.resultsOf(at(site, call.callee)) ?? []
    const own = results.map((result) => (this.open.has(result.node) ? NEVER : this.of(result)))
    return union([this.unknown(), ...own])
  }
}
