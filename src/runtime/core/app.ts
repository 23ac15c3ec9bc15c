import type { Component } from 'react'
import { launchOptions, nativeApp, nativePages, nativeWx } from '../platform'
import { hooks } from './hooks'
import type { Bag, Loose } from './types'
import { guard } from './values'

let app: Bag | undefined
const defaults: Bag = {}

export function getApp<T = Bag>(options?: { allowDefault?: boolean }): T {
  // An independent subpackage has its own copy of this module.
  return (app ?? nativeApp()?.$weapp ?? (options?.allowDefault ? defaults : undefined)) as T
}

/** The author's instances. A page that is not converted stays Taro's or WeChat's own object. */
export const getCurrentPages = (): Bag[] => nativePages().map((page) => page.$weapp ?? page)

const signal = (hook: string, ...args: unknown[]): Loose => guard(app?.[hook], app, args)

/** Launches at once: page modules call `getApp()` while they load, which is before React has mounted the app. */
export function launch(options: Bag = {}): void {
  app = Object.assign(options, defaults)
  for (const [key, value] of Object.entries(app)) if (typeof value === 'function') app[key] = value.bind(app)
  if (app.onThemeChange) nativeWx.onThemeChange?.((result: Bag) => signal('onThemeChange', result))
  signal('onLaunch', launchOptions())
  signal('onShow', launchOptions())
}

/** What native components and independent subpackages find on the platform's own app object. */
function mirrorApp(): Bag {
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

let firstShow = true
let adopted = false
/** `launch` has called `onShow` for the first time. */
const show = (options: Bag): unknown => (firstShow ? (firstShow = false) : signal('onShow', options))

// Taro waits for a promise before all of this, by when native components have loaded and the page has been shown.
hooks.adoptApp = (config) => {
  if (!app) return
  adopted = true
  const { onShow } = config
  Object.assign(config, mirrorApp()).onShow = function (options: Bag) {
    onShow.call(this, options)
    show(options)
  }
}

export function appClass(Base: typeof Component): typeof Component {
  class WeappApp extends Base<Bag> {
    get taroGlobalData(): Bag {
      return mirrorApp()
    }
  }
  forward(WeappApp, 'componentDidShow', (options) => adopted || show(options))
  forward(WeappApp, 'componentDidHide', () => signal('onHide'))
  for (const hook of ['onPageNotFound', 'onUnhandledRejection'])
    forward(WeappApp, hook, (detail) => signal(hook, detail))
  // An error thrown from here must not come back here.
  forward(WeappApp, 'onError', (error) => guard(app?.onError, app, [error], console.error))
  return WeappApp as typeof Component
}

/** Gives a class a method that runs `action`, and then the method of that name that the class was written with. */
export function forward(Class: Loose, name: string, action: (this: Loose, ...args: Loose[]) => unknown): void {
  const written = Class.prototype[name]
  Class.prototype[name] = function (...args: unknown[]) {
    const result = action.apply(this, args)
    return written ? written.apply(this, args) : result
  }
}
