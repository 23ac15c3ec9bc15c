import { answer, asyncApi, hasCallbacks } from '../../adapter/callbacks'
import type { Callback, Data } from '../../core/author-types'
import { afterRender } from '../../core/scheduler'
import { guard } from '../../core/errors'
import { currentAddress } from '../address'
import { pageHeight } from '../viewport'

/** The base library whose conventions the adapter follows. Apps compare it to choose between old and new APIs. */
const SDK_VERSION = '3.5.0'
const SYSTEMS: [RegExp, platform: string, name: string][] = [
  [/(?:iPhone|iPad).*? OS ([\d_]+)/, 'ios', 'iOS'],
  [/Android ([\d.]+)/, 'android', 'Android'],
  [/Windows NT ([\d.]+)/, 'windows', 'Windows'],
  [/Mac OS X ([\d_.]+)/, 'mac', 'macOS'],
]

const launch = currentAddress()

export const env = { USER_DATA_PATH: 'wxfile://usr' }
export const nextTick = (callback: Callback): void => afterRender(callback)

/** 1001 is WeChat's plain entry. */
export const getLaunchOptionsSync = (): Data => ({
  path: launch.route,
  query: { ...launch.query },
  scene: 1001,
  referrerInfo: {},
})
export const getEnterOptionsSync = getLaunchOptionsSync

export function getWindowInfo(): Data {
  const { clientWidth: width, clientHeight: height } = document.documentElement
  return {
    pixelRatio: devicePixelRatio,
    screenWidth: width,
    screenHeight: height,
    screenTop: 0,
    windowWidth: width,
    windowHeight: pageHeight(currentAddress().route),
    statusBarHeight: 0,
    safeArea: { top: 0, left: 0, right: width, bottom: height, width, height },
  }
}

export function getDeviceInfo(): Data {
  const { userAgent } = navigator
  const [pattern, platform = 'web', name = 'Web'] = SYSTEMS.find(([test]) => test.test(userAgent)) ?? []
  const system = `${name} ${pattern?.exec(userAgent)![1].replace(/_/g, '.') ?? ''}`.trim()
  return {
    platform,
    system,
    brand: 'unknown',
    model: /iPhone|iPad/.exec(userAgent)?.[0] ?? 'unknown',
    benchmarkLevel: -1,
  }
}

export const getAppBaseInfo = (): Data => ({
  SDKVersion: SDK_VERSION,
  version: '',
  language: navigator.language.replace('-', '_'),
  theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
  fontSizeSetting: 16,
  enableDebug: false,
})

export function getSystemInfoSync(): Data {
  const deviceOrientation = innerWidth > innerHeight ? 'landscape' : 'portrait'
  return { ...getWindowInfo(), ...getDeviceInfo(), ...getAppBaseInfo(), deviceOrientation }
}

export const getSystemInfoAsync = asyncApi('getSystemInfoAsync', getSystemInfoSync)

/** WeChat calls back before it returns, and apps rely on that. */
export function getSystemInfo(options?: Data): Promise<Data> | undefined {
  if (!hasCallbacks(options)) return answer('getSystemInfo', options, getSystemInfoSync)
  const result = { ...getSystemInfoSync(), errMsg: 'getSystemInfo:ok' }
  for (const name of ['success', 'complete']) guard(options![name], options, [result])
}

/** There is no menu button. This is an empty one in its corner, by which a custom navigation bar can be laid out. */
export function getMenuButtonBoundingClientRect(): Data {
  const right = document.documentElement.clientWidth - 7
  return { top: 6, bottom: 38, left: right, right, width: 0, height: 32 }
}

export const getAccountInfoSync = (): { miniProgram: Record<string, string> } => ({
  miniProgram: { appId: '', version: '', envVersion: process.env.NODE_ENV === 'production' ? 'release' : 'develop' },
})

export const getExtConfigSync = (): Data => ({})
