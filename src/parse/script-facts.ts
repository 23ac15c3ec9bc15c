import type * as t from '@babel/types'
import { TYPE_POSITION } from './bindings'
import { callGivesGlobalObject, isThisOfPlainCall, ownerOfThis } from './global-object'
import { isShorthand, isWritten, Names } from './names'
import { loadsModule, readRequests, type Requests } from './requests'
import { type Place, type Range, rangeOf, type Reference, walkScopes } from './scopes'
import type { ParsedScript } from './script'
import { endsWithSemicolon, readOpening, type ScriptOpening } from './script-opening'
import { readExportedFunctions } from './wxs-exports'

export interface FreeName {
  references: (Range & { shorthand: boolean; isAssigned: boolean; place: Place })[]
  isAssigned: boolean
}

/** A top-level `App({…})`, `Page({…})` or `Component({…})`. */
export interface ConstructorCall {
  name: string
  /** The name, which starts its statement. */
  callee: Range
  isLast: boolean
}

/** A string literal, or one piece of a template literal. */
export interface StringText {
  /** Its value, with escapes decoded. */
  text: string
  /** The offsets of its source, without the quotes. */
  start: number
  end: number
}

export type NamedFunction = t.FunctionDeclaration | t.FunctionExpression | t.ClassDeclaration

/** A script's outline, read in one walk: its names, its requests and its kind of module. */
export interface ScriptFacts extends Requests, ScriptOpening {
  free: Map<string, FreeName>
  topLevelNames: Set<string>
  /** Every identifier and property name, quoted ones included. */
  words: Set<string>
  names: Names
  strings: StringText[]
  /** Directives such as 'use strict', of the script or of any function in it. */
  directives: t.DirectiveLiteral[]
  /** `globalThis`, and the other expressions that give the global object. */
  globalObjects: Place[]
  topLevelThis: Place[]
  /** The members that it assigns, updates or deletes. */
  memberWrites: Place<t.MemberExpression>[]
  namedFunctions: Place<NamedFunction>[]
  calls: Place<t.CallExpression | t.OptionalCallExpression>[]
  /** Each `await`, `for await` and `yield`. */
  pauses: Place[]
  returns: Place<t.ReturnStatement>[]
  hasGetters: boolean
  /** Added statements need semicolons: the author writes them, or the script would continue a line without one. */
  usesSemicolons: boolean
  hasImports: boolean
  hasExports: boolean
  /** It uses `module` or `exports`. */
  isCommonJs: boolean
  /** It can share a file with JSX: it is strict, and has no `<T>` casts. */
  fitsInJsx: boolean
  constructorCall?: ConstructorCall
  /** WXS only: the names that `module.exports` surely has as functions. */
  exportedFunctions: Set<string>
}

function freeNamesOf(references: Reference[], isTypeScript: boolean): Map<string, FreeName> {
  const free = new Map<string, FreeName>()
  for (const place of references) {
    const { node, above, isAssigned } = place
    const parent = above!.node
    if (isTypeScript && (TYPE_POSITION.test(parent.type) || parent.type === 'TSImportEqualsDeclaration')) continue
    if (!free.has(node.name)) free.set(node.name, { references: [], isAssigned: false })
    const name = free.get(node.name)!
    name.references.push({ start: node.start, end: node.end, shorthand: isShorthand(place), isAssigned, place })
    name.isAssigned ||= isAssigned
  }
  return free
}

/** `export {}` only marks a file as a module. */
const isEmptyExport = (node: t.Node): boolean =>
  node.type === 'ExportNamedDeclaration' && !node.declaration && !node.specifiers.length

function readConstructorCall({ body }: t.Program, free: ScriptFacts['free']): ConstructorCall | undefined {
  const statements = body.filter(({ type }) => type !== 'EmptyStatement' && type !== 'FunctionDeclaration')
  const uses = ['App', 'Page', 'Component'].flatMap((name) => free.get(name)?.references ?? [])
  for (const statement of uses.length === 1 ? statements : []) {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier' || call.callee.start !== uses[0].start)
      continue
    const [argument] = call.arguments
    if (call.arguments.length !== 1 || argument.type === 'SpreadElement' || call.callee.start !== statement.start)
      continue
    return {
      name: call.callee.name,
      callee: rangeOf(call.callee),
      isLast: statement === statements.at(-1),
    }
  }
}

export function readScriptFacts(parsed: ParsedScript, text: string, isWxs: boolean): ScriptFacts {
  const { program } = parsed.file
  const opening = readOpening(parsed.file, text)
  const facts = {
    names: new Names(),
    strings: [] as StringText[],
    directives: [] as t.DirectiveLiteral[],
    globalObjects: [] as Place[],
    topLevelThis: [] as Place[],
    memberWrites: [] as ScriptFacts['memberWrites'],
    namedFunctions: [] as ScriptFacts['namedFunctions'],
    calls: [] as ScriptFacts['calls'],
    pauses: [] as Place[],
    returns: [] as ScriptFacts['returns'],
    hasGetters: false,
    usesSemicolons: opening.continuesLine,
    hasImports: program.body.some((node) => node.type === 'ImportDeclaration' || isEmptyExport(node)),
    hasExports: program.body.some((node) => node.type.startsWith('Export') && !isEmptyExport(node)),
    isCommonJs: false,
    fitsInJsx: parsed.strict,
  }
  // Scopes do not hold TypeScript's own declarations.
  const declaredTypes = new Set<string>()
  const requireCalls: Place<t.CallExpression>[] = []

  const { topLevelNames, free: references } = walkScopes(program, (place, type) => {
    const { node } = place
    // Offsets are enough. Lines and columns are a third of a tree, which the garbage collector would have to move.
    node.loc = null
    facts.names.note(place, type)
    if (type === 'Identifier') return
    facts.usesSemicolons ||= endsWithSemicolon(node, text)
    switch (node.type) {
      case 'MemberExpression':
        if (isWritten(place)) facts.memberWrites.push(place as Place<t.MemberExpression>)
        break
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ClassDeclaration':
        if (node.id) facts.namedFunctions.push(place as Place<NamedFunction>)
        break
      case 'ObjectMethod':
      case 'ClassMethod':
        facts.hasGetters ||= node.kind === 'get'
        break
      case 'TemplateElement':
        facts.strings.push({ text: node.value.cooked ?? node.value.raw, start: node.start!, end: node.end! })
        break
      case 'OptionalCallExpression':
        facts.calls.push(place as Place<t.OptionalCallExpression>)
        break
      case 'CallExpression':
        facts.calls.push(place as Place<t.CallExpression>)
        if (loadsModule(node)) requireCalls.push(place as Place<t.CallExpression>)
        else if (callGivesGlobalObject(node)) facts.globalObjects.push(place)
        break
      case 'AwaitExpression':
      case 'YieldExpression':
      case 'ForOfStatement':
        if (node.type !== 'ForOfStatement' || node.await) facts.pauses.push(place)
        break
      case 'ReturnStatement':
        facts.returns.push(place as Place<t.ReturnStatement>)
        break
      case 'ThisExpression':
        if (isThisOfPlainCall(place)) facts.globalObjects.push(place)
        else if (!ownerOfThis(place)) facts.topLevelThis.push(place)
        break
      case 'StringLiteral':
        facts.strings.push({ text: node.value, start: node.start! + 1, end: node.end! - 1 })
        break
      case 'DirectiveLiteral':
        facts.directives.push(node)
        break
      case 'TSTypeAssertion':
      case 'ArrowFunctionExpression':
        if (node.type === 'TSTypeAssertion' || node.typeParameters) facts.fitsInJsx = false
        break
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        declaredTypes.add((node.id as t.Identifier).name)
        break
      case 'TSExternalModuleReference':
      case 'TSExportAssignment':
        facts.isCommonJs = facts.hasImports = true
    }
  })
  const free = freeNamesOf(references, parsed.isTypeScript)
  for (const name of declaredTypes) {
    free.delete(name)
    topLevelNames.add(name)
  }
  facts.isCommonJs ||= free.has('module') || free.has('exports')
  for (const { isAssigned, place } of free.get('globalThis')?.references ?? [])
    if (!isAssigned) facts.globalObjects.push(place)
  const requireUses = references.filter(({ node }) => node.name === 'require')
  return {
    ...facts,
    ...opening,
    ...readRequests(parsed, requireCalls, requireUses),
    words: new Set(facts.names.all()),
    free,
    topLevelNames,
    constructorCall: readConstructorCall(program, free),
    exportedFunctions: isWxs ? readExportedFunctions(program) : new Set(),
  }
}
