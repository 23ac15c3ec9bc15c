// Makes each of Taro's pages what a mini program's is: a document of its own, with its own styles and tab bar.
import { Current, eventCenter } from '@tarojs/runtime'
import { hooks as taroHooks } from '@tarojs/shared'
import { getCurrentPages } from '@tarojs/taro'
import { type ComponentType, createElement, type ReactElement, type ReactNode, useLayoutEffect, useState } from 'react'
import { Emitter } from '../adapter/callbacks'
import { escapeName } from '../contract'
import type { Data } from '../core/author-types'
import { hooks } from '../core/hooks'
import type { Api, NativePage, Query } from '../core/native-types'
import { editPageConfigs } from '../core/page-configs'
import { framePages } from '../core/page-context'
import { currentAddress } from './address'
import { appConfig, site, type WindowConfig } from './config'
import { keyframeMethods } from './keyframes'
import { createMediaQueryObserver } from './media-queries'
import { watchPull } from './pull'
import { watchViewport } from './viewport'

/** Taro's page object, with what this file adds. */
export interface WebPage extends NativePage {
  config: NativePage['config'] & WindowConfig
  options: Query
  /** What Taro gives to `onLoad`. */
  $taroParams: Query
  onLoad: Api
  onShow: Api
  onHide: Api
  onPullDownRefresh: Api
  /** The object itself, on the copies that Taro makes of it. */
  $original: WebPage
  $serial: number
  $mounted?: boolean
  /** The title that the app has set. */
  $title?: string
  /** Where it was scrolled to when it was hidden. */
  $scrollTop?: number
}

/** What a navigation has for the page that it opens. */
export interface Navigation {
  openType?: string
  query?: Query
  channel?: object
}

type TabBarView = { onLoad?(): void } | null

declare const require: (request: string) => { default: ComponentType<Data> }

/** When a page has come to the top, emits `Arrival` for the runtime, then WeChat's events for the app. */
export const routeEvents = new Emitter()
/** The one in progress. */
export const navigation: Navigation = {}

/** A reload opens any page with no opener, and its code still expects a channel. */
const SILENT_CHANNEL = { emit() {}, on() {}, once() {}, off() {} }

const living = new Set<WebPage>()
let shown: WebPage | undefined
let serial = 0

/** A page that an error has emptied is still on the stack, and hot reload mounts it again. */
const pageWithId = (id: string): WebPage =>
  [...living].find((page) => page.$taroPath === id) ?? nativePages().find((page) => page.$taroPath === id)!
export const elementOf = (page: NativePage | undefined): HTMLElement | null =>
  document.getElementById(page?.$taroPath ?? '')

/** Taro gives copies, and lists a page before it exists. */
export const nativePages = (): WebPage[] =>
  getCurrentPages()
    .map((page: WebPage) => page.$original)
    .filter((page: WebPage) => page.$mounted)

export const topPage = (): WebPage | undefined => nativePages().slice(-1)[0]

export function adoptPage(id: string, _params: Query): { page: WebPage; query: Query } {
  const page = pageWithId(id)
  return { page, query: page.options }
}

/** Each page's styles are one file, which config/plugins/web.js names. */
export const sheetName = (route: string): string => `page.${route.split('/').map(escapeName).join('~')}`

/** Only the top page's sheet is in force. */
export function useSheetsOf(route: string): void {
  const name = sheetName(route)
  document.querySelectorAll<HTMLLinkElement>('link[href*="css/page."]').forEach((link) => {
    link.media = link.href.includes(`/${name}.`) ? 'all' : 'not all'
  })
}

export function setTitle(page: WebPage, title: string): void {
  page.$title = title
  if (page === shown) document.title = title
}

function present(page: WebPage): void {
  const isTab = site.tabs.includes(page.route)
  // With no navigation of the app's in progress, the user has launched it, tapped a tab or gone back.
  const byUser = isTab && shown && site.tabs.includes(shown.route) ? 'switchTab' : 'navigateBack'
  const { openType = shown ? byUser : 'appLaunch' } = navigation
  shown = page
  page.route = page.$weapp?.route ?? page.route
  for (const other of living) elementOf(other)?.toggleAttribute('hidden', other !== page)
  useSheetsOf(page.route)
  if (page.$scrollTop) elementOf(page)!.scrollTop = page.$scrollTop
  page.getTabBar?.()
  // After Taro has set a title, and the page's `onShow` has run.
  setTimeout(() => {
    const title = page.$title ?? page.config.navigationBarTitleText ?? appConfig().window?.navigationBarTitleText
    setTitle(page, title ?? '')
    const detail = { path: page.route, query: page.options, openType, webviewId: page.$serial }
    for (const event of ['Arrival', 'AppRoute', 'AppRouteDone']) routeEvents.emit(event, detail)
    page.$signal?.('routeDone', 'onRouteDone')
  })
}

editPageConfigs((config) => {
  const page = config as WebPage
  const { route, query } = currentAddress()
  const { query: given = query, channel = SILENT_CHANNEL } = navigation
  const { onLoad, onShow, onHide } = page
  const passiveEvents = { touchstart: false, touchmove: false, wheel: false }
  living.add(page)
  Object.assign(page, keyframeMethods, {
    route,
    $original: page,
    $serial: ++serial,
    renderer: 'webview',
    getOpenerEventChannel: () => channel,
    getPageId: () => `page:${page.$serial}`,
    // The runtime's listeners are the whole site's, so a page only keeps its choice.
    setPassiveEvent: (choice: object) => void Object.assign(passiveEvents, choice),
    getPassiveEvent: (callback: (choice: object) => void) => void setTimeout(callback, 0, { ...passiveEvents }),
    createMediaQueryObserver,
    onLoad(...args: unknown[]) {
      page.options = given
      onLoad.apply(page, args)
    },
    onShow(...args: unknown[]) {
      if (page !== shown) present(page)
      onShow.apply(page, args)
    },
    onHide() {
      page.$scrollTop = elementOf(page)?.scrollTop
      onHide.call(page)
    },
  })
})

export function startRefresh(page: WebPage): void {
  elementOf(page)?.setAttribute('data-refreshing', '')
  page.onPullDownRefresh()
}

/** Each tab has its own bar, which starts when the page asks for it or else when the page shows. */
function tabBarOf(page: WebPage): ReactNode {
  if (!site.customTabBar || !site.tabs.includes(page.route)) return null
  const TabBar = require('@/custom-tab-bar').default
  const ref = (view: TabBarView): void => {
    let started = false
    page.getTabBar = () => {
      const isFirst = !started
      started = true
      if (isFirst) view?.onLoad?.()
      return { $taroInstances: view }
    }
  }
  return createElement('wx-tab-bar', null, createElement(TabBar, { tid: 'tab-bar', ref }))
}

/** Puts a page inside the element that the `page` selector stands for. Taro's own element is the window. */
function Frame({ page, content }: { page: WebPage; content: ReactElement }): ReactNode {
  const [tabBar] = useState(() => tabBarOf(page))
  // The page's own effects run before this one's, and may ask for the stack.
  page.$mounted = true
  useLayoutEffect(() => {
    living.add(page)
    const pulls = page.config.enablePullDownRefresh ?? appConfig().window?.enablePullDownRefresh
    if (pulls) watchPull(elementOf(page)!, () => startRefresh(page))
    return () => void living.delete(page)
  }, [page])
  // The runtime draws a hand-written page too, so that its elements are the same as on a converted one.
  const isConverted = '$sync' in (content.type as object)
  const shown = isConverted || !hooks.PageIsland ? content : createElement(hooks.PageIsland, { content })
  return createElement('wx-page', null, shown, tabBar)
}

eventCenter.once('__taroRouterLaunch', () => {
  framePages(
    Current.app!,
    (params, id) => adoptPage(id, params).query,
    (content, id) => createElement(Frame, { page: pageWithId(id), content }),
  )
  // Taro's wrappers would come between the page and its content.
  taroHooks.tap('createPullDownComponent', (Page) => Page)
  watchViewport()
})
