import { ask } from './ask'

/** Browser globals that a mini program does not have. */
const ABSENT = `window document navigator location self history localStorage fetch XMLHttpRequest WebSocket
  MessageChannel setImmediate requestAnimationFrame cancelAnimationFrame performance alert frames screen Worker`.split(
  /\s+/,
)

const modules = new Map<string, { exports: unknown }>()

export function runModule(from: string, request: string): unknown {
  const answer = ask('module', from, request)
  if ('error' in answer) throw new Error(answer.error)
  if (!modules.has(answer.id)) {
    const module = { exports: {} }
    modules.set(answer.id, module)
    const body = `(function(){${answer.code}\n}).call(exports)\n//# sourceURL=${answer.id}`
    new Function('module', 'exports', 'require', ...ABSENT, body)(module, module.exports, requireFrom(answer.id))
  }
  return modules.get(answer.id)!.exports
}

function requireFrom(from: string) {
  const async = (request: string) => new Promise((resolve) => setTimeout(resolve)).then(() => runModule(from, request))
  const require = (request: string, done?: (exports: unknown) => void, failed?: () => void) =>
    done ? void async(request).then(done, failed) : runModule(from, request)
  return Object.assign(require, { async })
}
