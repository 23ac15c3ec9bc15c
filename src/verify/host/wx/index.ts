// A deterministic `wx`: storage and system information work, requests get recorded answers or fail, effects are logged.
import { component } from 'glass-easel-miniprogram-adapter'
import { VIEWPORT, type World } from '../../protocol'
import { getLaunchOptions, subscribe, unsubscribe } from '../app'
import { ask } from '../ask'
import { describeArguments, logCall } from '../log'
import { copy, type Loose } from '../loose'
import { describeNode, domOf, rectOf, selectIn } from '../nodes'
import { getPrivacySetting, onNeedPrivacyAuthorization, withConsent } from '../privacy'
import { findResponse } from '../responses'
import { navigation, topPage } from '../router'
import { scrollPage } from '../scrolling'
import { hideShareMenu, showShareMenu } from '../sharing'
import { createCloud } from './cloud'
import { contextApis, createAnimation, inert, recordAnimation, recordCanvasCall } from './contexts'
import { createIntersectionObserver, createMediaQueryObserver } from './observers'
import { createSelectorQuery } from './queries'

const { width, height } = VIEWPORT
const SYSTEM = {
  windowWidth: width,
  windowHeight: height,
  screenWidth: width,
  screenHeight: height + 64,
  pixelRatio: 2,
  statusBarHeight: 20,
  safeArea: { top: 20, left: 0, right: width, bottom: height + 64, width, height: height + 44 },
  SDKVersion: '3.5.0',
  version: '8.0.50',
  platform: 'devtools',
  system: 'iOS 17.0',
  model: 'iPhone 8',
  brand: 'devtools',
  language: 'zh_CN',
  theme: 'light',
  fontSizeSetting: 16,
}
/** Calls that are not logged: they have no effect, or log it themselves. */
const SILENT = /^(get|can[A-Z]|on|off|create|nextTick|report|check|pageScrollTo|.*[bB]ase64)/
/** Calls that need a server, a device or the user's choice. */
const FAILING =
  /^(uploadFile|downloadFile|connectSocket|choose|scan|getLocation|getUser|authorize|checkSession|request.)/
const WITH_TASK = /^(request|uploadFile|downloadFile|connectSocket)$/
const LATENCY_MS = 50

function syncApis(storage: Map<string, unknown>): Record<string, Loose> {
  const system = () => copy(SYSTEM)
  return {
    ...contextApis,
    createAnimation,
    onNeedPrivacyAuthorization,
    createIntersectionObserver,
    createSelectorQuery: () => createSelectorQuery(),
    getSystemInfoSync: system,
    getWindowInfo: system,
    getDeviceInfo: system,
    getAppBaseInfo: system,
    getSystemSetting: () => ({}),
    getExtConfigSync: () => ({}),
    canIUse: () => true,
    getMenuButtonBoundingClientRect: () => ({ top: 24, left: 281, right: 368, bottom: 56, width: 87, height: 32 }),
    getAccountInfoSync: () => ({ miniProgram: { appId: 'wx0', envVersion: 'develop', version: '' } }),
    getLaunchOptionsSync: getLaunchOptions,
    getEnterOptionsSync: getLaunchOptions,
    nextTick: (run: () => void) => void setTimeout(run),
    getStorageSync: (key: string) => (storage.get(key) === undefined ? '' : copy(storage.get(key))),
    setStorageSync: (key: string, value: unknown) => void storage.set(key, copy(value)),
    removeStorageSync: (key: string) => void storage.delete(key),
    clearStorageSync: () => storage.clear(),
    getStorageInfoSync: () => ({ keys: [...storage.keys()], currentSize: 0, limitSize: 10240 }),
  }
}

const succeeding = (effect: (options: Loose) => unknown) => (options: Loose) => {
  effect(options)
  return {}
}

/** What each asynchronous API succeeds with. Null is a failure. */
function results(
  storage: Map<string, unknown>,
  { responses = [], pinned }: World,
): Record<string, (options: Loose) => object | null> {
  return {
    ...(pinned ? {} : navigation),
    request({ url, method = 'GET', data }) {
      const response = findResponse(responses, method, String(url), data)
      return response
        ? {
            statusCode: response.statusCode ?? 200,
            header: response.header ?? {},
            data: copy(response.data ?? ''),
            cookies: [],
          }
        : null
    },
    // Without recorded responses a login fails, since many apps would retry for ever when the server rejects its code.
    login: () => (responses.length ? { code: 'sample' } : null),
    pageScrollTo({ scrollTop, selector, offsetTop = 0 }) {
      const node = selector && selectIn(topPage(), selector)[0]
      logCall(`pageScrollTo(${selector ? describeNode(node) : scrollTop})`)
      scrollPage(node ? window.scrollY + rectOf(domOf(node)).top + offsetTop : (scrollTop ?? window.scrollY))
      return {}
    },
    getSystemInfo: () => copy(SYSTEM),
    getSystemInfoAsync: () => copy(SYSTEM),
    getStorage: ({ key }) => (storage.has(key) ? { data: copy(storage.get(key)) } : null),
    setStorage: succeeding(({ key, data }) => storage.set(key, copy(data))),
    removeStorage: succeeding(({ key }) => storage.delete(key)),
    clearStorage: succeeding(() => storage.clear()),
    getPrivacySetting,
    getSetting: () => ({ authSetting: {} }),
    getNetworkType: () => ({ networkType: 'wifi' }),
    showModal: () => ({ confirm: true, cancel: false }),
    showActionSheet: () => ({ tapIndex: 0 }),
  }
}

function asyncApi(name: string, produce: (options: Loose) => object | null) {
  return (given: Loose) => {
    const options = given ?? {}
    const answer = (resolve: Loose, reject: Loose, refusal?: string) => {
      const result = refusal ? null : produce(options)
      const failure = refusal ? `fail ${refusal}` : 'fail'
      const reply = { ...result, errMsg: `${name}:${result ? 'ok' : failure}` }
      const callback = result ? resolve : reject
      if (typeof callback === 'function') callback(reply)
      if (typeof options.complete === 'function') options.complete(reply)
    }
    const start = (resolve?: Loose, reject?: Loose) => {
      // WeChat answers getSystemInfo at once, and apps rely on it.
      if (name === 'getSystemInfo') answer(resolve, reject)
      else withConsent(name, (refusal) => setTimeout(answer, LATENCY_MS, resolve, reject, refusal))
    }
    // These act on the page that is on top now, which may be another by the time of the answer.
    if (name === 'hideShareMenu') hideShareMenu(options)
    if (name === 'showShareMenu') showShareMenu(options)
    if (WITH_TASK.test(name) || options.success || options.fail || options.complete) {
      start(options.success, options.fail)
      return WITH_TASK.test(name) ? inert() : undefined
    }
    const promise = new Promise(start)
    promise.catch(() => {})
    return promise
  }
}

const failing = (name: string) => asyncApi(name, () => null)

export function createWx(world: World): object {
  const storage = new Map(Object.entries(world.storage ?? {}))
  const sync = syncApis(storage)
  const async = results(storage, world)
  const implement = (name: string): Loose => {
    if (sync[name]) return sync[name]
    if (/^on[A-Z]/.test(name)) return (listener: unknown) => subscribe(name, listener)
    if (/^off[A-Z]/.test(name)) return (listener: unknown) => unsubscribe(name.replace('off', 'on'), listener)
    if (/^create|Manager$|Sync$/.test(name)) return () => inert()
    return asyncApi(name, async[name] ?? (() => (FAILING.test(name) ? null : {})))
  }
  const wx: Loose = { env: { USER_DATA_PATH: 'wxfile://usr' }, cloud: createCloud(failing) }
  for (const name of ask('manifest').apiNames) {
    const call = implement(name)
    wx[name] = (...args: unknown[]) => {
      if (/^canvas[A-Z]/.test(name)) recordCanvasCall(name, ...args)
      // Taro's own navigation adds `__key_` to the address.
      else if (!SILENT.test(name)) logCall(`${name}(${describeArguments(args).replace(/[?&]__key_=\w+/, '')})`)
      return call(...args)
    }
  }
  return wx
}

/** Methods of `this` that the engine leaves to its host. */
export function installInstanceApis(): void {
  Object.assign(component.ComponentCaller.prototype, {
    createSelectorQuery() {
      return createSelectorQuery(this)
    },
    createIntersectionObserver(options?: object) {
      return createIntersectionObserver(this, options)
    },
    createMediaQueryObserver,
    getTabBar: () => topPage()?.getTabBar() ?? null,
    getPageId: () => `page:${topPage()?.route}`,
    animate: recordAnimation('animate'),
    clearAnimation: recordAnimation('clearAnimation'),
    setUpdatePerformanceListener() {},
  })
}
