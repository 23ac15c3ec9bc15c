import type { ScriptRule } from '../script/context'

/** WXS now runs in the logic layer, which cannot measure at once. */
export const layoutReads: ScriptRule = (context) => {
  const calls = context.code.original.matchAll(/^(?![ \t]*\/\/)(.*?\.)(getBoundingClientRect|getComputedStyle)\(/gm)
  for (const { index, 1: before, 2: method } of calls) {
    const start = index + before.length
    const todo = context.report('wxs-measure', { start, end: start }, { method })
    context.code.appendLeft(index, `${/^\s*/.exec(before)![0]}// ${todo}\n`)
  }
}
