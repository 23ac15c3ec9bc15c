import { getPageInstance } from '@tarojs/runtime'
import type { Component } from 'react'
import { needs } from '../needs'
import { launchOptions, nativeApp, nativeWx } from '../shell'
import type { AppInstance, Callback, Data, Untyped } from './author-types'
import type { AppConfig, NativeApp } from './native-types'
import { appEdits } from './page-configs'
import type { Props } from './types'
import { guard } from './errors'

let app: AppInstance | undefined
/** What `getApp({ allowDefault: true })` gives before there is an app. */
const defaults: AppInstance = {}

export function getApp<T = Untyped>(options?: { allowDefault?: boolean }): T {
  // An independent subpackage has its own copy of this module.
  return (app ?? nativeApp()?.$weapp ?? (options?.allowDefault ? defaults : undefined)) as T
}

const signal = (hook: string, ...args: unknown[]): unknown => guard(app?.[hook], app, args)

/** Launches at once: page modules call `getApp()` while they load, which is before React has mounted the app. */
export function launch(options: AppInstance = {}): void {
  app = Object.assign(options, defaults)
  if (!needs('app-fields') && !needs('app-hooks')) return
  for (const [key, value] of Object.entries(app)) if (typeof value === 'function') app[key] = value.bind(app)
  if (app.onThemeChange) nativeWx.onThemeChange?.((result: unknown) => signal('onThemeChange', result))
  signal('onLaunch', launchOptions())
  signal('onShow', launchOptions())
}

/** What native components and independent subpackages find on the platform's own app object. */
function mirrorApp(): NativeApp {
  const mirror = { $weapp: app }
  for (const key of Object.keys(app ?? {}).filter((name) => !/^on[A-Z]|^(config|mount|unmount|render)$/.test(name))) {
    Object.defineProperty(mirror, key, {
      enumerable: true,
      configurable: true,
      get: () => app![key],
      set(value) {
        app![key] = value
      },
    })
  }
  return mirror
}

let isFirstShow = true
/** Whether the platform's app calls the author's hooks itself. On the web they come through the React class. */
let isAdopted = false
/** The app's class has its own `onPageNotFound`. */
let classFindsPages = false

/** What each of the platform's hooks does. */
const APP_HOOKS: Record<string, (detail?: unknown) => void> = {
  onShow(options) {
    // `launch` has made the first call.
    if (!isFirstShow) signal('onShow', options)
    isFirstShow = false
  },
  onHide: () => signal('onHide'),
  onPageNotFound: (detail) => signal('onPageNotFound', detail),
  onUnhandledRejection: (detail) => signal('onUnhandledRejection', detail),
  // An error thrown from here must not come back here.
  onError: (error) => guard(app?.onError, app, [error], console.error),
}

function hearDirectly(config: AppConfig): void {
  isAdopted = true
  for (const [hook, action] of Object.entries(APP_HOOKS)) {
    const tarosHook = config[hook]
    config[hook] = function (detail?: unknown) {
      tarosHook!.call(this, detail)
      action(detail)
    }
  }
}

/** Taro keeps the hooks of the app's component, such as `usePageNotFound`, under this id. */
const APP_ID = 'taro-app'

const findsPages = (): boolean =>
  Boolean(app!.onPageNotFound || classFindsPages || (getPageInstance(APP_ID) as Data | undefined)?.onPageNotFound)

// Taro waits for a promise before each hook. By then native components have loaded without the app's fields, and WeChat
// has given up on a page that it did not find.
appEdits.push((config) => {
  if (!app) return
  if (needs('app-fields')) Object.assign(config, mirrorApp())
  if (needs('app-hooks')) hearDirectly(config)
  // WeChat shows its own notice only to an app without this hook.
  if (!needs('app-hooks') || !findsPages()) config.onPageNotFound = undefined
})

/** On the web, the app's hooks come from its React component. */
export function hearThroughReact(hook: string, detail?: unknown): void {
  if (!isAdopted) APP_HOOKS[hook](detail)
}

export function appClass(Base: typeof Component): typeof Component {
  class WeappApp extends Base<Props> {
    get taroGlobalData(): NativeApp {
      return mirrorApp()
    }
  }
  classFindsPages = 'onPageNotFound' in Base.prototype
  for (const hook of Object.keys(APP_HOOKS))
    forward(WeappApp, hook.replace(/^on(Show|Hide)$/, 'componentDid$1'), (detail) => hearThroughReact(hook, detail))
  return WeappApp as typeof Component
}

/** Gives a class a method that runs `action`, and then the method of that name that the class was written with. */
export function forward<Self>(
  Class: new (...args: never[]) => Self,
  name: string,
  action: (this: Self, ...args: Untyped[]) => unknown,
): void {
  const written: Callback | undefined = Class.prototype[name]
  Class.prototype[name] = function (this: Self, ...args: unknown[]) {
    const result = action.apply(this, args)
    return written ? written.apply(this, args) : result
  }
}
