// What `getCurrentPages()` gives, and how a page that is plain React takes part in it.
import { getPageInstance, injectPageInstance } from '@tarojs/runtime'
import { useContext, useLayoutEffect, useRef } from 'react'
import { adoptPage, nativePages } from '../shell'
import type { Callback, Data, Untyped } from './author-types'
import { hooks } from './hooks'
import type { NativePage, Query } from './native-types'
import { PageContext } from './page-context'
import { renderNow } from './scheduler'
import { warnOnce } from './errors'

/** The page with one of Taro's ids, or else the one on top. */
export function pageWithId(id: string): NativePage {
  const pages = nativePages()
  return pages.find((page) => page.$taroPath === id) ?? pages[pages.length - 1]
}

/** Gives members, such as `data`, `setData` or `refresh`, to code that finds this page through `getCurrentPages()`. */
export function useExposed(members: object): void {
  const id = useContext(PageContext)
  const latest = useRef(members)
  useLayoutEffect(() => {
    latest.current = members
    const page = pageWithId(id)
    if (page) page.$exposed = latest as { current: Data }
  })
}

/** Promises, loggers and libraries probe for these, and for a page's hooks. */
const PROBED = /^([$_]|on[A-Z]|then$|toJSON$)/

function callPlain(page: NativePage, method: string, args: unknown[]): Untyped {
  const instance = hooks.plainScopeOf?.(page.$taroPath).instance
  return (instance?.[method] as Callback | undefined)?.apply(instance, args)
}

/** A component may give its page one of these, or wrap the page's own, as sticky headers do with `onPageScroll`. */
const LATE_HOOKS =
  /^on(PageScroll|ReachBottom|PullDownRefresh|Resize|TabItemTap|Share\w+|AddToFavorites|SaveExitState)$/

type HookLists = Record<string, Callback | Callback[] | undefined>

/** What was assigned, by the hook that calls it. Libraries compare it with their own before they wrap it. */
const assigned = new WeakMap<Callback, Callback>()

const hooksOf = (page: NativePage, name: string): Callback[] =>
  ([] as Callback[]).concat((getPageInstance(page.$taroPath) as HookLists | undefined)?.[name] ?? [])

function hookOf(page: NativePage, name: string): Callback | undefined {
  const list = hooksOf(page, name)
  if (!list.length) return undefined
  return (
    assigned.get(list[0]) ?? ((...args) => list.map((hook) => hook.apply(getPageInstance(page.$taroPath), args))[0])
  )
}

function setMember(page: NativePage, key: string, value: unknown): boolean {
  const exposed = page.$exposed?.current ?? {}
  if (key in exposed || !LATE_HOOKS.test(key)) return Reflect.set(key in exposed ? exposed : page, key, value)
  if (!getPageInstance(page.$taroPath)) injectPageInstance(Object.create(null), page.$taroPath)
  // It replaces what `hookOf` gave. Components that have mounted since an earlier assignment keep their hooks.
  const [first, ...later] = hooksOf(page, key)
  const list = assigned.has(first) ? later : []
  if (typeof value === 'function') {
    list.unshift(value.bind(page.$facade))
    assigned.set(list[0], value as Callback)
  }
  return Reflect.set(getPageInstance(page.$taroPath)!, key, list.length ? list : undefined)
}

function memberOf(page: NativePage, key: string): unknown {
  const exposed = page.$exposed?.current
  if (exposed && key in exposed) return exposed[key]
  if (key === '$native') return page
  if (LATE_HOOKS.test(key)) return hookOf(page, key)
  if (key === '__route__') return page.route
  if (key === 'options') return adoptPage(page.$taroPath, (page.$taroParams ?? page.options) as Query).query
  const advice = `${page.route} is a React page, and has no "${key}". Give it one with useExposed({ ${key} }) from '@/weapp'.`
  // The platform's own would change Taro's record of the screen.
  if (key === 'setData') return () => console.warn(advice)
  if (key === 'getTabBar') return (...args: unknown[]) => callPlain(page, key, args) ?? null
  const member = key === 'data' ? undefined : page[key]
  if (/^select(All)?Components?$/.test(key)) {
    return (selector: string) => {
      // On WeChat a component exists as soon as `setData` shows it.
      renderNow()
      const converted = callPlain(page, key, [selector])
      const native: Untyped = (member as Callback | undefined)?.call(page, selector)
      return key === 'selectComponent' ? (converted ?? native ?? null) : [].concat(converted ?? [], native ?? [])
    }
  }
  if (member === undefined && !PROBED.test(key)) warnOnce(advice)
  if (key === 'data') return {}
  return typeof member === 'function' ? member.bind(page) : member
}

/** Stands for a React page among the author's instances. */
export function facadeOf(page: NativePage): object {
  return (page.$facade ??= new Proxy(Object.create(page) as object, {
    get: (_, key) => (typeof key === 'string' ? memberOf(page, key) : undefined),
    has: (_, key) => key in page || key in (page.$exposed?.current ?? {}),
    set: (_, key: string, value) => setMember(page, key, value),
  }))
}

/** The author's instances. A page that stayed native is WeChat's own object. */
export const getCurrentPages = (): Untyped[] =>
  nativePages().map((page) => page.$weapp ?? (page.$taroPath ? facadeOf(page) : page))
