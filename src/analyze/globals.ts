import type { Script } from '../project/scripts'

/** What WeChat gives every script, and the runtime gives in its place. */
export const RUNTIME_GLOBALS = ['App', 'Behavior', 'Component', 'Page', 'getApp', 'getCurrentPages', 'global', 'wx']
export const WXS_GLOBALS = ['getDate', 'getRegExp']

/** A mini program has none of these. Taro and webpack would supply them, and a library would take itself for a browser's. */
export const BROWSER_GLOBALS =
  `window document navigator location history self define Element SVGElement MutationObserver
  requestAnimationFrame cancelAnimationFrame URL URLSearchParams`.split(/\s+/)

/** Assigning to one of these replaces something that exists. */
const BUILT_IN =
  /^(module|exports|require|undefined|console|Promise|Symbol|Object|Array|Date|Math|JSON|Map|Set|WeakMap|Proxy|Reflect|(set|clear)(Timeout|Interval))$/

/** Names that scripts assign without declaring, and that must live on one object because others see them. */
export function findSharedGlobals(scripts: Iterable<Script>): Set<string> {
  const users = new Map<string, number>()
  const assigned = new Set<string>()
  for (const { facts } of scripts) {
    for (const [name, { isAssigned }] of facts?.free ?? []) {
      users.set(name, (users.get(name) ?? 0) + 1)
      if (isAssigned && isImplicitGlobal(name)) assigned.add(name)
    }
  }
  return new Set([...assigned].filter((name) => users.get(name)! > 1 || RUNTIME_GLOBALS.includes(name)))
}

export const isImplicitGlobal = (name: string): boolean => !BUILT_IN.test(name) && !BROWSER_GLOBALS.includes(name)
