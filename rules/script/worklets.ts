import type { ScriptRule } from './context'

/** A worklet is compiled by WeChat's own tool and bound to native nodes, and neither happens under Taro. */
export const worklets: ScriptRule = (context) => {
  const found = /^\s*['"]worklet['"]|\bwx\.worklet\b|\.applyAnimatedStyle\(/m.exec(context.code.original)
  if (!found) return
  const start = found.index + found[0].search(/\S/)
  context.prelude.push(`// ${context.report('worklet', { start, end: start })}\n`)
}
