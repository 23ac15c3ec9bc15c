import { callAppHook, getLaunchOptions } from './app'
import { describeArguments, fail, guard, logCall } from './log'
import { signal, topPage } from './router'

/** Hooks whose answer WeChat acts on. */
const ANSWERING = /^on(Share|AddToFavorites|SaveExitState)/

export function callPageHook(name: string, argument?: unknown): void {
  if (name === 'onResize') return signal('resize', argument)
  const result = guard(() => topPage()?.[name]?.(argument))
  if (!ANSWERING.test(name)) return
  if (typeof topPage()?.[name] !== 'function') return logCall(`${name} is absent`)
  Promise.resolve(result).then((answer) => logCall(`${name} returned ${describeArguments([answer]) || '{}'}`), fail)
}

export function fireAppHook(name: string, argument?: unknown): void {
  if (name === 'onHide') signal('hide')
  callAppHook(name, name === 'onShow' ? (argument ?? getLaunchOptions()) : argument)
  if (name === 'onShow') signal('show')
}
