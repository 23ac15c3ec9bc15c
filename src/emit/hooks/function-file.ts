// A page or component as a function.
import type * as t from '@babel/types'
import { optionsOf } from '../../../rules/hooks/shape'
import { touchesOf } from '../../../rules/hooks/touches'
import type { Plan } from '../../../rules/hooks/types'
import { bubbles, camelCase, eventTitle, HOST_CLASS } from '../../runtime/contract'
import { localOfVariable } from '../class/values'
import type { Conversion } from '../conversion'
import { format } from '../format'
import { nameOfUnit } from '../layout'
import { propertyKey } from '../literals'
import { ModuleBuilder } from '../module-builder'
import type { Printed, SourcePlace } from '../printed'
import { applyScriptRules } from '../scripts'
import { jsxOrigins, mapOf, placesIn, scriptOrigins, traceJsx } from '../source-maps'
import * as b from '../syntax/builders'
import * as jsx from '../syntax/jsx'
import { asChildren, asExpression } from '../syntax/pieces'
import { print, printGroups } from '../syntax/print'
import { AuthorText } from './author-text'
import type { Frame } from './context'
import { Locals } from './locals'
import { INDENT, Members } from './members'
import { pieces } from './nodes'
import { propOfSlot } from './properties'
import { importRequires } from './requires'
import { ScriptEdits } from './script-edits'
import { Signature } from './signature'
import { State } from './state'
import { path, source } from './values'
import { branchKeys, scopeOf, Writer } from './writer'

const [FUNCTION, BODY] = ['__FUNCTION__', '__BODY__']

function frameOf(writer: Writer, locals: Locals): Frame {
  const { plan, module } = writer
  const { model } = plan.shape
  const isPlain = plan.form === 'state'
  return {
    ...writer.destination(),
    body: plan.markup.own!,
    data: (name) => (isPlain ? b.identifier(locals.field(name)) : b.member(b.identifier(locals.view), name)),
    kindOfData: (name) => plan.kinds.field(name),
    method: (name) => (model.methods.has(name) ? locals.method(name) : undefined),
    set(steps, value, at) {
      if (isPlain) return b.call(locals.setter(steps[0] as string), value)
      const key = path(steps, at)
      const entry =
        key.type === 'StringLiteral' ? b.property(key.value, value) : { ...b.property('', value), key, computed: true }
      return b.call(locals.setData, b.object([entry]))
    },
    lastSet: (sources, at) =>
      b.call(module.runtime('lastSet'), b.identifier(locals.data), ...sources.map((each) => source(each, at))),
    slot: (name) => (plan.unit.isUsed ? locals.prop(propOfSlot(plan, name)) : 'null'),
    externalClass: (name) =>
      plan.unit.isUsed && model.externalClasses.includes(name) ? locals.prop(camelCase(name)) : undefined,
    branchKey: branchKeys(),
  }
}

/** A component's content stands in its host. */
function shownBy(writer: Writer, locals: Locals, rest: string): t.Expression {
  const { plan, module, conversion } = writer
  const content = plan.markup.own ? pieces(plan.markup.own.children, scopeOf(frameOf(writer, locals))) : []
  if (!plan.unit.isUsed) return asExpression(content, module)
  const host = jsx.element(module.runtime('Host'), [], asChildren(content))
  const { attributes } = host.openingElement
  attributes.push({ type: 'JSXSpreadAttribute', argument: b.identifier(rest) })
  if (locals.has('host')) attributes.push(jsx.attribute('ref', b.identifier(locals.host)))
  const ofHost = plan.sheets.filter((sheet) => conversion.styles.modules.get(sheet)!.classes.has(HOST_CLASS))
  const given = b.logical(b.member(b.identifier(rest), 'className'), '??', b.string(''))
  if (ofHost.length)
    attributes.push(
      jsx.attribute(
        'className',
        b.template([
          given,
          ...ofHost.flatMap((sheet) => [' ', b.member(b.identifier(writer.sheet(sheet)), HOST_CLASS)]),
        ]),
      ),
    )
  // A parent's `bind:tap` hears both a real tap and one that the component triggers.
  for (const event of new Set(
    touchesOf(plan.shape, 'trigger')
      .map((touch) => touch.event)
      .filter(bubbles),
  ))
    attributes.push(jsx.attribute(`on${eventTitle(event)}`, b.identifier(locals.listener(event))))
  return host
}

/** The hooks that tie the function to its page. */
function pageLines(writer: Writer, locals: Locals): string[] {
  const { plan, module } = writer
  const exposed = plan.exposed.map((name) => {
    const local = name === 'data' || name === 'setData' ? locals[name] : locals.method(name)
    return local === name ? name : `${propertyKey(name)}: ${local}`
  })
  const listeners = locals.all('listener').map((prop) => locals.listener(prop.slice('on'.length)))
  return [
    locals.has('page') && `const ${locals.page} = ${module.runtime('usePage')}()`,
    locals.has('host') &&
      `const ${locals.host} = ${module.react('useRef')}${writer.isTypeScript ? `<${module.runtimeType('Untyped')}>` : ''}(null)`,
    locals.has('latest') && `const ${locals.latest} = ${module.runtime('useLatest')}({ ${listeners.join(', ')} })`,
    ...writer.takeLookupHook().map((statement) => print(statement).replace(/;$/, '')),
    plan.sharesSheets && print(b.call(module.runtime('usePageStyles'), ...writer.sheetNames())),
    exposed.length > 0 && `${module.runtime('useExposed')}({ ${exposed.join(', ')} })`,
  ].flatMap((line) => (line ? INDENT + line : []))
}

export async function printFunction(plan: Plan, conversion: Conversion): Promise<Printed> {
  const { unit, shape, markup } = plan
  const { script, model, tree } = shape
  const facts = script.facts!
  const constructor = facts.constructorCall!.name
  const statement = model.call!.node
  const isAuthorsName = (name: string): boolean =>
    facts.topLevelNames.has(name) || (facts.free.has(name) && name !== constructor)
  const loops = markup.spots.flatMap(({ node }) =>
    node.type === 'For' ? [node.item, node.index].map(localOfVariable) : [],
  )
  const ofTemplates = new Set([...loops, ...markup.called.flatMap(({ names }) => [...names])])
  const module = new ModuleBuilder(
    conversion.layout.classPath(unit),
    (name) => isAuthorsName(name) || ofTemplates.has(name),
  )
  const editor = applyScriptRules(script, module, conversion, 'function')
  const { code } = editor
  importRequires(script, tree, code, module)

  const locals = new Locals(plan, module, (name) => isAuthorsName(name) || loops.includes(name))
  // The author's own names come first.
  if (plan.form === 'state')
    for (const name of [...(markup.own?.reads ?? []), ...locals.fieldReads.map(({ field }) => field)])
      locals.field(name)
  for (const { name, role } of shape.members) if (role === 'method') locals.method(name)
  const name = module.declareOwnClass([nameOfUnit(unit), `${nameOfUnit(unit)}View`])
  const text = new AuthorText(script, code, optionsOf(model)!)
  const edits = new ScriptEdits(plan, code, locals, module, text)
  edits.apply()

  const writer = new Writer(module, plan, conversion, unit.template, isAuthorsName)
  writer.importSheets()
  const hasData = plan.form === 'data' && (model.properties.size > 0 || model.observers.length > 0)
  const rest = unit.isUsed ? module.declare(hasData ? ['props', 'ownProps'] : ['host', 'hostProps']) : ''
  const shown = b.returning(shownBy(writer, locals, rest))
  const paragraphs = new Members(plan, locals, module, text, edits.parameters).paragraphs()
  const ties = pageLines(writer, locals)
  const signature = new Signature(plan, locals, module, text)
  const defaults = hasData && model.properties.size ? module.declare(['defaultProps']) : '{}'
  const state = new State(plan, locals, module, text).write(hasData ? `${defaults}, ${rest || '{}'}` : undefined)
  const declarations = writer.declarations(false)

  const [ownTypes, otherTypes] = writer.isTypeScript && unit.isUsed ? signature.types() : []
  const [ofProperties, ofProps] = [
    ownTypes?.length && hasData ? module.declare(['Properties']) : '',
    ownTypes ? module.declare([`${name}Props`]) : '',
  ]
  const types = [
    ofProperties && `interface ${ofProperties} {\n${ownTypes!.join('\n')}\n}`,
    ofProps &&
      `export interface ${ofProps} extends ${[module.runtimeType('HostProps'), ofProperties].filter(Boolean).join(', ')} {\n${[...(ofProperties ? [] : ownTypes!), ...otherTypes!].join('\n')}\n}`,
    defaults !== '{}' && `const ${defaults}${ofProperties && `: Required<${ofProperties}>`} = ${signature.defaults()}`,
  ]
  const parameter = unit.isUsed ? `${signature.parameter(rest)}${ofProps && `: ${ofProps}`}` : ''
  const generated = [
    printGroups(declarations),
    ...types,
    `export default function ${name}(${parameter}) {\n${BODY}\n${print(shown)}\n}`,
  ]
  const body = [
    [...state.inside, ...ties].join('\n'),
    ...paragraphs,
    text
      .rest()
      .map((comment) => comment.replace(/^(?=.)/gm, INDENT))
      .join('\n'),
  ]
  const above = state.above.reduce(
    (all, line, index) =>
      `${all}${index ? (/__PIECE/.test(line) && text.isLong(line + state.above[index - 1]) ? '\n\n' : '\n') : ''}${line}`,
    '',
  )

  const edited = code.clone()
  code.overwrite(statement.start!, statement.end! + Number(script.source.text[statement.end!] === ';'), FUNCTION)
  const [before, after] = editor.finish([]).toString().split(FUNCTION)
  const formatted = await format(
    module.path,
    `${[...module.header(), FUNCTION].join('\n')}\n${generated.filter(Boolean).join('\n\n')}`,
  )
  const [header, own] = formatted.split(`${FUNCTION}\n`)
  const start = header + (header && !/^import\b/.test(before.trim()) ? '\n' : '')
  const inside = body
    .filter(Boolean)
    .map((paragraph) => `${paragraph}\n\n`)
    .join('')
  const whole = [before.trim(), above, own.trim().replace(`${INDENT}${BODY}\n`, () => inside), after.trim()]
    .filter(Boolean)
    .join('\n\n')
  const { text: finished, placed } = text.expand(`${start}${whole}\n`)

  const offsets = traceJsx([...declarations.flat(), shown])
  const linesOf = (part: string): number => part.split('\n').length
  const skipped = linesOf(before.slice(0, before.length - before.trimStart().length)) - 1
  const afterStart = script.source.text.length - script.source.text.slice(statement.end!).replace(/^;?\s*/, '').length
  const pieceOrigins = (only?: SourcePlace[]) =>
    [
      ...placed,
      ...(after.trim()
        ? [{ start: afterStart, end: script.source.text.length, line: linesOf(finished) - linesOf(after.trim()) }]
        : []),
    ].flatMap(({ start: from, end, line }) => scriptOrigins(edited.snip(from!, end!), script, line, only))
  const origins = (only?: SourcePlace[]) => [
    ...scriptOrigins(code, script, linesOf(start) - skipped, only).filter(
      ({ generated: { line } }) => line < linesOf(start) + linesOf(before.trim()),
    ),
    ...pieceOrigins(only),
    ...(unit.template && (!only || placesIn(unit.template.source, only).length)
      ? jsxOrigins(module.path, finished, offsets, unit.template.source)
      : []),
  ]
  return { text: finished, needs: { dependencies: editor.dependencies }, map: (only) => mapOf(origins(only)) }
}
