// A property is live when being set to the same value again matters: its component changes it too, or observes it.
// Taking one for live in error only adds a prop to the output, so doubt counts as yes.
import type * as t from '@babel/types'
import { parseMustache, writtenName as nameInTemplate } from '../parse/expression'
import type { WxmlNode } from '../parse/wxml'
import { reachableScripts, type Script } from '../project/scripts'
import { reachableTemplates } from '../project/templates'
import type { Unit } from '../project/units'
import { observedPaths } from './model/definition'
import type { Models } from './model/models'
import { shapeOf } from './model/objects'
import { keysOfPatch, splitPath } from './model/set-data'
import { accessOn, isFunction, isMemberAccess, methodNameOf, parametersOf, writtenName } from './model/syntax'
import { stringAt } from './model/texts'
import type { DataKey, Definition, Site, Use } from './model/types'
import type { Values } from './model/values'

/** Why each field is live. One that is both is `set`. */
export type LiveFields = Map<string, 'set' | 'observed'>

const PATCHING = ['setData', 'updateData']
const WRITING_PATHS = ['replaceDataOnPath', 'spliceArrayDataOnPath']

const hidesWrites = (use: Use): boolean =>
  use.kind === 'escape' || (use.kind === 'api' && [...PATCHING, ...WRITING_PATHS].includes(use.name))

/** The argument at `position` of each call of a function or method of that name, on any object. */
function argumentsOf(values: Values, scripts: Script[], name: string, position: number): Site[] {
  const isNamed = (call: t.CallExpression | t.OptionalCallExpression): boolean =>
    (call.callee.type === 'Identifier' ? call.callee.name : methodNameOf(call)) === name
  return scripts
    .filter(({ facts }) => facts!.words.has(name))
    .flatMap((script) =>
      values
        .treeOf(script)
        .calls.filter(({ node }) => isNamed(node) && node.arguments[position])
        .map(({ node }) => ({ script, node: node.arguments[position] })),
    )
}

/** What callers give for a parameter, as to `set(patch) { this.setData(patch) }`. */
function givenByCallers(values: Values, scripts: Script[], { script, node }: Site): Site[] | undefined {
  const writes = node.type === 'Identifier' ? values.treeOf(script).variableOf(node)?.writes : undefined
  const owner = writes?.length === 1 ? writes[0].above! : undefined
  if (!owner || !isFunction(owner.node)) return undefined
  const holder = owner.node.type === 'ObjectMethod' ? owner.node : owner.above!.node
  const isMember = holder.type === 'ObjectMethod' || holder.type === 'ObjectProperty'
  const name = isMember ? writtenName(holder) : (owner.node as t.FunctionDeclaration).id?.name
  const position = parametersOf(owner.node).indexOf(writes![0].node)
  return name === undefined ? undefined : argumentsOf(values, scripts, name, position)
}

/** The keys of every `setData` in the scripts, whatever it is called on. */
function keysAnywhere(values: Values, scripts: Script[]): DataKey[] {
  const firstArguments = (names: string[]): Site[] => names.flatMap((name) => argumentsOf(values, scripts, name, 0))
  return [
    ...firstArguments(PATCHING).flatMap((patch) => keysOfPatch(values, patch)),
    ...firstArguments(WRITING_PATHS).map((path): DataKey => ({ ...path, kind: 'unknown' })),
  ]
}

/** Replaces a patch that is a parameter with the keys that callers give. */
function throughCallers(values: Values, scripts: Script[], written: DataKey[]): DataKey[] {
  const keys = [...written]
  const followed = new Set<t.Node>()
  const found: DataKey[] = []
  for (const key of keys) {
    if (followed.has(key.node) && key.kind === 'unknown') continue
    followed.add(key.node)
    const given = key.kind === 'unknown' && givenByCallers(values, scripts, key)
    if (given) keys.push(...given.flatMap((patch) => keysOfPatch(values, patch)))
    else found.push(key)
  }
  return found
}

/** `observers: {…}` and `this.observers = {…}`, wherever they stand. */
function observerTables(values: Values, script: Script): Site[] {
  return values
    .treeOf(script)
    .named('observers')
    .flatMap((place) => {
      const parent = place.above!.node
      const holder = isMemberAccess(parent) && !accessOn(place) ? place.above!.above!.node : parent
      if (holder.type === 'AssignmentExpression') return { script, node: holder.right }
      const isEntry = holder.type === 'ObjectProperty' || holder.type === 'ClassProperty'
      return isEntry && holder.key === place.node && holder.value ? { script, node: holder.value } : []
    })
}

/** A wrapper may make observers of any table of functions that it is given. */
function hiddenObservers(values: Values, definition: Definition, scripts: Script[]): string[] {
  const tables = [
    ...[...definition.otherOptions.values()].map(({ value }) => value),
    ...scripts.filter(({ facts }) => facts!.words.has('observers')).flatMap((script) => observerTables(values, script)),
  ]
  const entries = tables
    .filter((table) => values.only(table).node.type === 'ObjectExpression')
    .flatMap((table) => shapeOf(values, table).entries)
  return [
    ...entries.filter(({ value }) => values.functionAt(value)).map(({ key }) => key.text),
    ...argumentsOf(values, scripts, 'observer', 0).flatMap((fields) => stringAt(values, fields) ?? []),
  ].flatMap(observedPaths)
}

function rootOfBinding(code: string): string[] {
  try {
    let node: t.Node = parseMustache(code)
    while (node.type === 'MemberExpression') node = node.object
    return node.type === 'Identifier' ? [nameInTemplate(node.name)] : []
  } catch {
    return []
  }
}

/** The fields that `model:value="{{field}}"` writes. */
function twoWayFields(nodes: WxmlNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return []
    const bindings = node.attributes.flatMap(({ name, parts = [] }) => (name.startsWith('model:') ? parts : []))
    return [
      ...bindings.flatMap((part) => ('code' in part ? rootOfBinding(part.code) : [])),
      ...twoWayFields(node.children),
    ]
  })
}

function scriptFields(models: Models, unit: Unit): { set: string[]; observed: string[] } {
  const [script, definition] = [models.scriptOf(unit), models.definitionOf(unit)]
  if (!script || !definition) return { set: [], observed: [] }
  const { values } = models
  const isOpaque = definition.opaque.length > 0
  const scripts = [...reachableScripts(script, true)].filter(({ facts }) => facts)
  const model = isOpaque ? undefined : models.of(unit)
  const keys = throughCallers(values, scripts, [
    ...(model?.setData.flatMap((use) => use.keys) ?? []),
    ...(!model || model.uses.some(hidesWrites) ? keysAnywhere(values, scripts) : []),
  ])
  const observed = [
    ...definition.observers.flatMap(({ paths }) => paths),
    ...(isOpaque ? hiddenObservers(values, definition, scripts) : []),
  ]
  // Where the properties are not all known, a key made at run time most likely comes from a string of the script's.
  const candidates = [
    ...definition.properties.keys(),
    ...(isOpaque ? script.facts!.strings.map(({ text }) => text) : []),
  ]
  const fieldsOf = (key: DataKey): string[] => {
    if (key.field !== undefined) return [key.field]
    return key.kind === 'computed' ? candidates.filter((name) => name.startsWith(key.prefix)) : candidates
  }
  return {
    set: keys.flatMap(fieldsOf),
    observed: observed.flatMap((path) => (path === '**' ? candidates : splitPath(path).field)),
  }
}

export function findLiveFields(models: Models, unit: Unit): LiveFields {
  const templates = unit.template ? [...reachableTemplates(unit.template)] : []
  const { set, observed } = scriptFields(models, unit)
  const live: LiveFields = new Map(observed.map((field) => [field, 'observed']))
  for (const field of [...set, ...templates.flatMap(({ nodes }) => twoWayFields(nodes))]) live.set(field, 'set')
  return live
}
