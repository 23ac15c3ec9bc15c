import { BROWSER_GLOBALS, isImplicitGlobal, RUNTIME_GLOBALS, WXS_GLOBALS } from '../../src/analyze/globals'
import type { ScriptRule } from './context'

/** Gives each name that the script does not declare the meaning that it has on WeChat. */
export const globals: ScriptRule = (context) => {
  const { script, facts, module, conversion, prelude } = context
  const provided = script.isWxs ? WXS_GLOBALS : RUNTIME_GLOBALS
  const absent: string[] = []
  const undeclared: string[] = []
  for (const [name, { references, isAssigned }] of facts.free) {
    if (context.options && name === facts.constructorCall!.name) continue
    if (conversion.analysis.sharedGlobals.has(name)) {
      const holder = context.helper('globals')
      for (const reference of references)
        context.replace(reference, `${reference.shorthand ? `${name}: ` : ''}${holder}.${name}`)
    } else if (provided.includes(name)) module.runtime(name, () => false)
    else if (BROWSER_GLOBALS.includes(name)) absent.push(name)
    else if (isAssigned && isImplicitGlobal(name)) undeclared.push(name)
  }
  if (absent.length)
    prelude.push(`// A mini program has no browser globals, and this code may test for them.\nvar ${absent.join(', ')}`)
  if (undeclared.length) prelude.push(`// Assigned below without a declaration.\nvar ${undeclared.join(', ')}`)
}
