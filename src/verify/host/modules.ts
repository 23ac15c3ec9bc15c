import { ask, askScript } from './ask'
import type { Loose } from './loose'

const modules = new Map<string, { exports: unknown }>()

/** As a script, whose compiled code V8 shares between launches. That of `new Function` it does not. */
function compile(id: string): (...args: unknown[]) => void {
  const script: Loose = Object.assign(document.createElement('script'), { text: askScript(id) })
  document.head.appendChild(script).remove()
  // The syntax error itself has gone to the window's listener.
  if (!script.factory) throw new Error(`${id} has a syntax error`)
  return script.factory
}

export function runModule(from: string, request: string): unknown {
  const answer = ask('module', from, request)
  if ('error' in answer) throw new Error(answer.error)
  if (!modules.has(answer.id)) {
    const module = { exports: {} }
    modules.set(answer.id, module)
    compile(answer.id)(module, module.exports, requireFrom(answer.id))
  }
  return modules.get(answer.id)!.exports
}

function requireFrom(from: string) {
  const async = (request: string) => new Promise((resolve) => setTimeout(resolve)).then(() => runModule(from, request))
  const require = (request: string, done?: (exports: unknown) => void, failed?: () => void) =>
    done ? void async(request).then(done, failed) : runModule(from, request)
  return Object.assign(require, { async })
}
