import traverse, { type NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import type { ParsedScript } from '../parse/script'

export type Range = Pick<t.Node, 'start' | 'end'>

/** A module named by a constant: `import`, `export … from`, `require`, `require.async` or `import()`. */
export interface Request {
  value: string
  /** The string, or the expression that comes to it. */
  node: Range
  call?: RequireCall
  declaration?: t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration
  typeOnly?: boolean
}

export interface RequireCall extends Range {
  callee: Range
  argument: Range
  isAsync: boolean
  /** It stands in a `try`, so the author expects that it may fail. */
  isGuarded: boolean
}

export interface ComputedRequire {
  call: RequireCall
  /** The constant start of the path. */
  prefix: string
}

export interface FreeName {
  references: (Range & { shorthand: boolean })[]
  isAssigned: boolean
}

/** A top-level `App({…})`, `Page({…})` or `Component({…})`. */
export interface ConstructorCall {
  name: string
  statement: Range
  argument: Range
  isLast: boolean
}

/** What the rules need to know of a script, so that its syntax tree need not be kept. */
export interface ScriptFacts {
  requests: Request[]
  computedRequires: ComputedRequire[]
  /** Names given to a `require` of the script's own, as in a bundle. */
  innerRequests: string[]
  free: Map<string, FreeName>
  topLevelNames: Set<string>
  hasImports: boolean
  hasExports: boolean
  /** It uses `module` or `exports`. */
  isCommonJs: boolean
  /** It can share a file with JSX: it is strict, and has no `<T>` casts. */
  fitsInJsx: boolean
  constructorCall?: ConstructorCall
  /** Where code can be added, after any directives. */
  bodyStart: number
  /** WXS only: `value.constructor`, and string literals with a backslash. */
  constructorReads: { member: Range; object: Range }[]
  escapedStrings: Range[]
}

const TYPE_POSITION = /^TS(TypeReference|QualifiedName|TypeQuery|ExpressionWithTypeArguments)$/

const rangeOf = ({ start, end }: t.Node): Range => ({ start, end })

function constantString(path: NodePath): string | undefined {
  const { confident, value } = path.evaluate()
  return confident && typeof value === 'string' ? value : undefined
}

function constantPrefix(path: NodePath): string {
  if (path.isTemplateLiteral()) return path.node.quasis[0].value.cooked ?? ''
  if (path.isBinaryExpression({ operator: '+' }))
    return constantString(path.get('left')) ?? constantPrefix(path.get('left'))
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined
  const value = binding?.constant && binding.path.isVariableDeclarator() ? binding.path.get('init') : undefined
  return value?.node && value.node.end! <= path.node.start! ? constantPrefix(value as NodePath) : ''
}

function readRequire(path: NodePath<t.CallExpression>, facts: ScriptFacts): void {
  const { callee, arguments: args } = path.node
  const isAsyncMember = callee.type === 'MemberExpression' && (callee.property as t.Identifier).name === 'async'
  const name = isAsyncMember ? callee.object : callee
  const [first] = args
  if (callee.type === 'Import' && first.type === 'StringLiteral')
    facts.requests.push({ value: first.value, node: rangeOf(first) })
  if (name.type !== 'Identifier' || name.name !== 'require' || !first) return
  if (path.scope.getBinding('require')) {
    if (first.type === 'StringLiteral') facts.innerRequests.push(first.value)
    return
  }
  const call: RequireCall = {
    ...rangeOf(path.node),
    callee: rangeOf(callee),
    argument: rangeOf(first),
    isAsync: isAsyncMember || args.length > 1,
    isGuarded: Boolean(path.findParent((parent) => parent.isTryStatement())),
  }
  const argument = path.get('arguments')[0]
  const value = constantString(argument)
  if (value === undefined) facts.computedRequires.push({ call, prefix: constantPrefix(argument) })
  else facts.requests.push({ value, node: call.argument, call })
}

function readConstructorCall({ body }: t.Program, free: ScriptFacts['free']): ConstructorCall | undefined {
  const statements = body.filter(({ type }) => type !== 'EmptyStatement' && type !== 'FunctionDeclaration')
  const uses = ['App', 'Page', 'Component'].flatMap((name) => free.get(name)?.references ?? [])
  for (const statement of uses.length === 1 ? statements : []) {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier' || call.callee.start !== uses[0].start)
      continue
    const [argument] = call.arguments
    if (call.arguments.length !== 1 || argument.type === 'SpreadElement' || argument.extra?.parenthesized) continue
    return {
      name: call.callee.name,
      statement: rangeOf(call),
      argument: rangeOf(argument),
      isLast: statement === statements.at(-1),
    }
  }
}

export function analyzeScript({ file, strict, isTypeScript }: ParsedScript, isWxs: boolean): ScriptFacts {
  const { program } = file
  const facts: ScriptFacts = {
    requests: [],
    computedRequires: [],
    innerRequests: [],
    free: new Map(),
    topLevelNames: new Set(),
    hasImports: false,
    hasExports: false,
    isCommonJs: false,
    fitsInJsx: strict,
    bodyStart: (program.directives.at(-1) ?? program.interpreter)?.end ?? 0,
    constructorReads: [],
    escapedStrings: [],
  }
  // Babel's scopes do not know TypeScript's own declarations.
  const declaredTypes = new Set<string>()
  const typeNames = new Set<string>()
  let unbound: Record<string, unknown> = {}

  traverse(file, {
    Program(path) {
      unbound = path.scope.globals
      facts.topLevelNames = new Set(Object.keys(path.scope.bindings))
      for (const [name, { referencePaths }] of isTypeScript ? Object.entries(path.scope.bindings) : []) {
        if (referencePaths.every(({ parent }) => TYPE_POSITION.test(parent.type))) typeNames.add(name)
      }
    },
    Identifier(path) {
      const { node, parent } = path
      if (!Object.hasOwn(unbound, node.name) || path.scope.getBinding(node.name)) return
      const isAssigned =
        (path.key === 'left' && /^(AssignmentExpression|For(In|Of)Statement)$/.test(parent.type)) ||
        (path.isBindingIdentifier() &&
          path.findParent((above) => !above.isPattern() && !above.isObjectProperty())!.isAssignmentExpression())
      if (!isAssigned && !(path as NodePath).isReferencedIdentifier()) return
      if (TYPE_POSITION.test(parent.type)) return
      if (!facts.free.has(node.name)) facts.free.set(node.name, { references: [], isAssigned: false })
      const name = facts.free.get(node.name)!
      name.references.push({ ...rangeOf(node), shorthand: parent.type === 'ObjectProperty' && parent.shorthand })
      name.isAssigned ||= isAssigned
    },
    CallExpression: (path) => readRequire(path, facts),
    MemberExpression({ node }) {
      if (!isWxs || node.computed || (node.property as t.Identifier).name !== 'constructor') return
      facts.constructorReads.push({ member: rangeOf(node), object: rangeOf(node.object) })
    },
    StringLiteral({ node }) {
      if (isWxs && String(node.extra?.raw).includes('\\')) facts.escapedStrings.push(rangeOf(node))
    },
    'TSTypeAssertion|ArrowFunctionExpression'({ node }: NodePath) {
      if (node.type === 'TSTypeAssertion' || (node as t.ArrowFunctionExpression).typeParameters) facts.fitsInJsx = false
    },
    'TSEnumDeclaration|TSModuleDeclaration|TSInterfaceDeclaration|TSTypeAliasDeclaration'({ node }: NodePath) {
      declaredTypes.add(((node as t.TSEnumDeclaration).id as t.Identifier).name)
    },
    TSExternalModuleReference({ node }) {
      facts.requests.push({ value: node.expression.value, node: rangeOf(node.expression) })
      facts.isCommonJs = facts.hasImports = true
    },
    TSExportAssignment() {
      facts.isCommonJs = facts.hasImports = true
    },
  } as Parameters<typeof traverse>[1])

  for (const statement of program.body) {
    if (!/^(Import|Export\w+)Declaration$/.test(statement.type)) continue
    const declaration = statement as NonNullable<Request['declaration']>
    const isImport = declaration.type === 'ImportDeclaration'
    const isEmptyExport =
      declaration.type === 'ExportNamedDeclaration' && !declaration.declaration && !declaration.specifiers.length
    facts[isImport ? 'hasImports' : 'hasExports'] ||= !isEmptyExport
    if (isEmptyExport) facts.hasImports = true
    if (!declaration.source) continue
    // TypeScript drops an import whose names serve only as types.
    const namesTypes =
      isImport &&
      declaration.specifiers.length > 0 &&
      declaration.specifiers.every(({ local }) => typeNames.has(local.name))
    const typeOnly = namesTypes || (isImport ? declaration.importKind : declaration.exportKind) === 'type'
    facts.requests.push({ value: declaration.source.value, node: rangeOf(declaration.source), declaration, typeOnly })
  }
  for (const name of declaredTypes) {
    facts.free.delete(name)
    facts.topLevelNames.add(name)
  }
  facts.isCommonJs ||= facts.free.has('module') || facts.free.has('exports')
  facts.constructorCall = readConstructorCall(program, facts.free)
  return facts
}
