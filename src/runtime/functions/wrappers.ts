// An analytics library replaces `Page` to wrap each page's lifecycle. A function page never calls `Page`, so this does.
import { getPageInstance, injectPageInstance } from '@tarojs/runtime'
import type { Callback, Data } from '../core/author-types'
import { hooks } from '../core/hooks'
import type { NativePage, Query } from '../core/native-types'
import { COSTLY_HOOKS, SHARE_HOOKS } from '../core/optional-hooks'
import { editPageConfigs } from '../core/page-configs'
import { facadeOf } from '../core/page-stack'
import { guard } from '../core/errors'
import { globals } from '../parts/globals'
import { registered } from '../parts/registration'
import { adoptPage, nativePages } from '../shell'

const LIFECYCLES = 'onLoad onShow onReady onHide onUnload onPullDownRefresh onReachBottom onResize onTabItemTap'.split(
  ' ',
)

type HookLists = Record<string, Callback[] | undefined>

/** What the wrappers made of one route's options, and the hooks of the page on that route that was last called. */
interface Wrapped {
  methods: Data
  latest: HookLists
}

const wrappedByRoute = new Map<string, Wrapped>()
const pages = new WeakMap<object, NativePage | undefined>()
/** Each page's own hooks, by its `this`. A wrapper may call one much later, as after a login. */
const ownHooks = new WeakMap<object, HookLists>()

function wrap(Page: Callback, instance: Data): Wrapped {
  const wrapped: Wrapped = { methods: {}, latest: {} }
  const options: Data = { data: {} }
  const others = [...SHARE_HOOKS, 'onPageScroll', 'onAddToFavorites'].filter((name) => instance[name])
  for (const name of [...LIFECYCLES, ...others]) {
    options[name] = function (this: object, ...args: unknown[]) {
      return (ownHooks.get(this) ?? wrapped.latest)[name]?.map((hook) => hook(...args))[0]
    }
  }
  Page(options)
  wrapped.methods = registered().definition!.methods
  return wrapped
}

// A wrapper sees only the pages that are loaded after it.
editPageConfigs((config) => {
  const { Page } = globals
  config.$constructor = () => Page
})

// Taro calls nothing on a page that has no hooks.
const { pageLoading } = hooks
hooks.pageLoading = (id) => {
  if (!getPageInstance(id)) injectPageInstance(Object.create(null), id)
  pageLoading?.(id)
}

hooks.wrapLifecycle = (instance, name, own) => {
  if ('$scope' in instance || typeof own === 'function') return undefined
  if (!pages.has(instance))
    pages.set(
      instance,
      nativePages().find(({ $taroPath }) => getPageInstance($taroPath) === instance),
    )
  const page = pages.get(instance)
  // Tests and a full runtime load this file in an app that has no wrapper, too.
  const Page = (page?.$constructor as (() => Callback | undefined) | undefined)?.()
  if (!page || !Page) return undefined
  if (!wrappedByRoute.has(page.route)) wrappedByRoute.set(page.route, wrap(Page, instance as Data))
  const wrapped = wrappedByRoute.get(page.route)!
  // These reach only a page that has a list for them.
  for (const hook of COSTLY_HOOKS) if (wrapped.methods[hook]) (instance as HookLists)[hook] ??= []
  const method = wrapped.methods[name]
  if (!method) return undefined
  return (detail: Query) => {
    const self = facadeOf(page)
    ownHooks.set(self, (wrapped.latest = Object.assign(ownHooks.get(self) ?? {}, { [name]: own })))
    return guard(method, self, [name === 'onLoad' ? adoptPage(page.$taroPath, detail).query : detail])
  }
}
