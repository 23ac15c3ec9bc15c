// Tells hooks and components which page they are on, and runs Taro's hooks as WeChat runs a page's lifecycle.
import { hooks as taroHooks } from '@tarojs/shared'
import { type ComponentType, createContext, createElement, forwardRef, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { needs } from '../needs'
import type { Callback, Data } from './author-types'
import { hooks } from './hooks'
import type { Query } from './native-types'
import { guard } from './errors'

/** Taro's id for the page. Taro keeps its own context for that to itself. */
export const PageContext = /* @__PURE__ */ createContext('')

/** React pages that have had the `onShow` that Taro is yet to give them. */
export const shownEarly = new Set<object>()

/** A class, a function, or what `forwardRef` makes. */
type PageComponent = ComponentType<Data> & { render?: unknown }
type Frame = (page: ReactElement, id: string) => ReactElement
/** The author's query, from the one that Taro gives to a page. */
type QueryOf = (params: Query, id: string) => Query

function framed(Page: PageComponent, id: string, frame: Frame = (page) => page): unknown {
  const takesRef = Page.prototype?.isReactComponent || Page.render
  return forwardRef((props: Data, ref) => {
    const refs = takesRef ? { ref } : { forwardedRef: ref, reactReduxForwardedRef: ref }
    return createElement(
      PageContext.Provider,
      { value: id },
      frame(createElement(Page, Object.assign(refs, props)), id),
    )
  })
}

/** On the web, a page's query is found by its id. */
let loading = ''

/** Runs what calls a page's `useLoad`, and renders what that sets. */
export function loadPage(id: string, load: () => void): void {
  if (process.env.TARO_ENV === 'h5') loading = id
  if (needs('page-context')) hooks.pageLoading?.(id)
  flushSync(load)
}

/** Has Taro's app show what `frame` makes of each page. */
export function framePages(app: object, queryOf: QueryOf, frame?: Frame): void {
  const { mount } = app as { mount(Page: unknown, id: string, load: () => void): void }
  Object.assign(app, {
    mount(Page: PageComponent, id: string, load: () => void) {
      const show = (done: () => void): void =>
        mount.call(app, needs('page-context') ? framed(Page, id, frame) : Page, id, done)
      if (needs('tree') && '$sync' in Page) return show(load)
      // Taro would call `useLoad` later than WeChat calls `onLoad`, and in the middle of React's commit.
      let isDue = false
      function loadIfDue(): void {
        if (!isDue) return
        isDue = false
        loadPage(id, load)
      }
      flushSync(() =>
        show(() => {
          isDue = true
          void Promise.resolve().then(loadIfDue)
        }),
      )
      loadIfDue()
    },
  })
  taroHooks.tap('getLifecycle', (instance: Record<string, Callback | Callback[] | undefined>, name: string) => {
    if (name === 'onShow' && shownEarly.delete(instance)) return undefined
    const found = instance[name.replace(/^on(Show|Hide)$/, 'componentDid$1')]
    // Hooks are in a list. An error in one would leave the page blank, and Taro adds keys of its own to the query.
    const guarded = Array.isArray(found)
      ? found.map(
          (hook) => (detail: Query) => guard(hook, instance, [name === 'onLoad' ? queryOf(detail, loading) : detail]),
        )
      : found
    return ((needs('page-context') && hooks.wrapLifecycle?.(instance, name, guarded)) || guarded) as Callback
  })
}
