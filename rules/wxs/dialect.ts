import type { ScriptRule } from '../script/context'

/** In WXS, `value.constructor` is the name of the type. */
export const constructorNames: ScriptRule = (context) => {
  const { facts, code } = context
  for (const { member, object } of facts.constructorReads) {
    const dot = code.original.lastIndexOf('.', member.end! - 1)
    code.appendLeft(member.start!, `${context.helper('typeName')}(`)
    context.replace({ start: Math.max(dot, object.end!), end: member.end }, ')')
  }
}

/** WXS keeps the backslash of an escape that it does not know, which is how `getRegExp('\d')` works. */
export const unknownEscapes: ScriptRule = (context) => {
  for (const range of context.facts.escapedStrings) {
    const written = context.code.original.slice(range.start!, range.end!)
    const escaped = written.replace(/\\([^])/g, (escape, letter) =>
      /[\\'"nrtux\n]/.test(letter) ? escape : `\\${escape}`,
    )
    if (escaped !== written) context.replace(range, escaped)
  }
}
