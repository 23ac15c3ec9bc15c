import { RUNTIME_GLOBALS } from '../../src/analyze/globals'
import type { ScriptRule } from './context'

/** `Page({…})` becomes `const options = {…}`. Any other way to the constructor is left as it is, for `registered()`. */
export const options: ScriptRule = (context) => {
  const { conversion, script, facts, module } = context
  const call = facts.constructorCall
  if (!call || !conversion.layout.isInline(script)) return
  const isReplaced = RUNTIME_GLOBALS.includes(call.name) && conversion.analysis.sharedGlobals.has(call.name)
  // `App()` launches the app at once, so code below it must find it running.
  if (isReplaced || (call.name === 'App' && !call.isLast)) return
  const type = call.name.toLowerCase()
  const name = module.declare(['options', `${type}Options`])
  context.replace(
    { start: call.statement.start, end: call.argument.start },
    `const ${name} = ${comments(context.code.original.slice(call.statement.start!, call.argument.start!))}`,
  )
  context.replace(
    { start: call.argument.end, end: call.statement.end },
    comments(context.code.original.slice(call.argument.end!, call.statement.end!)),
  )
  context.options = { name, type }
}

const comments = (between: string): string => (between.match(/\/\*[^]*?\*\/|\/\/.*\n/g) ?? []).join(' ')
