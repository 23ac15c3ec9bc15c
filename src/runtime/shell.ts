// The platform's app and pages, which is all that function components need of it. Taro takes shell.h5.ts for the web.
import { Current, document, getCurrentInstance, getPageInstance, safeExecute } from '@tarojs/runtime'
import { hooks as taroHooks } from '@tarojs/shared'
import type { ReactNode } from 'react'
import ReactDOM, { flushSync } from 'react-dom'
import type { Callback, Data } from './core/author-types'
import type { AppConfig, NativeApp, NativePage, Query } from './core/native-types'
import { appEdits, editPageConfigs } from './core/page-configs'
import { framePages, shownEarly } from './core/page-context'
import { afterShown } from './core/scheduler'
import { nativeWx } from './native-wx'
import { needs } from './needs'

declare const getApp: () => NativeApp | undefined
declare const getCurrentPages: () => NativePage[]

export { nativeWx }
export const nativeApp = (): NativeApp | undefined => getApp()
export const nativePages = (): NativePage[] => getCurrentPages()
export const launchOptions = (): Data => nativeWx.getLaunchOptionsSync()

function queryOf(params: Query): Query {
  const query = Object.assign({}, params)
  delete query.$taroTimestamp
  return query
}

/** The platform's page object for a page that is loading, and its query. */
export const adoptPage = (id: string, params: Query): { page: NativePage; query: Query } => ({
  page: nativePages().find((page) => page.$taroPath === id) ?? (getCurrentInstance().page as NativePage),
  query: queryOf(params),
})

// Taro has no hook for the app's config, but stores it here before the platform gets it.
let appConfig: unknown = Current.app
Object.defineProperty(Current, 'app', {
  get: () => appConfig,
  set(config: AppConfig) {
    appConfig = config
    const { unmount } = config
    // Taro holds the next page back until this one has gone.
    config.unmount = (...args) => flushSync(() => unmount!.apply(config, args))
    framePages(config, queryOf)
    appEdits.forEach((edit) => edit(config))
  },
})
// Taro would hold an event back until it reaches the outermost listener, which a caught event never does.
taroHooks.tap('isBubbleEvents', () => false)

// The first page loads before React would render the app, and nothing can be mounted until it has.
const renderer = ReactDOM as unknown as { createRoot(container: unknown): { render(app: ReactNode): void } }
const { createRoot } = renderer
renderer.createRoot = (container) => {
  renderer.createRoot = createRoot
  const root = createRoot(container)
  return { render: (app) => flushSync(() => root.render(app)) }
}

editPageConfigs((config) => {
  const { onShow, onReady } = config as Record<string, Callback>
  // WeChat is ready once it has shown Taro's empty page. A class waits for its content by itself.
  if (needs('screen-callbacks')) {
    config.onReady = function (this: NativePage) {
      if (this.$weapp) onReady.call(this)
      else afterShown(this, () => onReady.call(this))
    }
  }
  // A field would keep the elements of a page that has closed in memory, for as long as anything holds the page.
  config.$root = function (this: NativePage) {
    return document.getElementById(this.$taroPath)
  }
  // Taro waits for a promise before `useDidShow`, and the app's own promises would come first.
  config.onShow = function (this: NativePage, options = {}) {
    onShow.call(this, options)
    const instance = needs('tree') && this.$weapp ? undefined : getPageInstance(this.$taroPath)
    if (!instance) return
    this.$router ||= Current.router
    Object.assign(Current, { page: this, router: this.$router })
    safeExecute(this.$taroPath, 'onShow', options)
    shownEarly.add(instance)
  }
})
