import { transformSync } from 'esbuild'

/** Browser globals that a mini program does not have. */
const ABSENT = `window document navigator location self top parent history localStorage fetch XMLHttpRequest WebSocket
  MessageChannel setImmediate requestAnimationFrame cancelAnimationFrame performance alert frames screen Worker`.split(
  /\s+/,
)

function commonJs(id: string, code: string): string {
  const loader = id.endsWith('.ts') ? 'ts' : id.endsWith('.json') ? 'json' : 'js'
  if (loader === 'js' && !/\b(import|export)[\s{*'"]/.test(code)) return code
  return transformSync(code, { format: 'cjs', loader, sourcefile: id }).code
}

/** A script that leaves the module's function on its own element, as `factory`. */
export function compileScript(id: string, code: string): string {
  const body = `(function(){${commonJs(id, code)}\n}).call(exports)`
  return `document.currentScript.factory=(function(module,exports,require,${ABSENT}){${body}})\n//# sourceURL=${encodeURI(id)}`
}
