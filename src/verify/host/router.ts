// The page stack. Only the top page is on screen, with its own style sheet.
import { callAppHook, notify } from './app'
import { ask } from './ask'
import type { Loader, PageView } from './loader'
import { guard } from './log'
import type { Loose } from './loose'
import { dataOwnerIn } from './page-data'

interface Entry extends PageView {
  page: Loose
  frame: HTMLElement
}

const MAX_DEPTH = 10
const ROUTE_DONE_MS = 300
const stack: Entry[] = []
const sheet = document.createElement('style')
let loader: Loader
let routeEvents = 0

export const getCurrentPages = (): Loose[] => stack.map((entry) => entry.page)
export const topPage = (): Loose => stack.at(-1)?.page
/** The `this` of the author's code. A converted page keeps it apart from Taro's native page. */
export const authorPage = (): Loose => topPage()?.$weapp ?? dataOwnerIn(topPage()?.$root?.()) ?? topPage()
export const takesData = (): boolean => !topPage()?.$taroPath || authorPage() !== topPage()

export function parseUrl(url: string): { route: string; query: Record<string, string> } {
  const [, path, search = ''] = /^([^?]*)\??([^]*)$/.exec(url)!
  const pairs = search.split('&').filter(Boolean)
  return {
    route: decodeURI(new URL(path, `http://app/${topPage()?.route ?? ''}`).pathname.slice(1)),
    query: Object.fromEntries(pairs.map((pair) => [pair.split('=')[0], pair.split('=').slice(1).join('=')])),
  }
}

function createChannel(events: object = {}) {
  let listeners: { name: string; listener: Loose; once?: boolean }[] = Object.entries(events).map(
    ([name, listener]) => ({ name, listener }),
  )
  const deliver = (name: string, args: unknown[]) => {
    const due = listeners.filter((entry) => entry.name === name)
    listeners = listeners.filter((entry) => !(entry.once && due.includes(entry)))
    for (const { listener } of due) listener(...args)
  }
  return {
    on: (name: string, listener: unknown) => void listeners.push({ name, listener }),
    once: (name: string, listener: unknown) => void listeners.push({ name, listener, once: true }),
    off(name: string, listener?: unknown) {
      listeners = listeners.filter((entry) => entry.name !== name || (listener && entry.listener !== listener))
    },
    emit: (name: string, ...args: unknown[]) => void setTimeout(() => deliver(name, args), 10),
  }
}

/** Tells the top page, and the components in it, that it was shown, hidden or resized. */
export function signal(lifetime: 'show' | 'hide' | 'resize', ...args: unknown[]): void {
  const { root, page } = stack.at(-1) ?? {}
  root?.getComponent().triggerPageLifetime(lifetime, args)
  guard(() => page?.[{ show: 'onShow', hide: 'onHide', resize: 'onResize' }[lifetime]]?.(...args))
}

function display(entry: Entry): void {
  for (const other of stack) other.frame.style.display = other === entry ? 'contents' : 'none'
  sheet.textContent = entry.css
  window.scrollTo(0, 0)
}

/** Tells the listeners of `wx.onBeforeAppRoute` of a navigation, and returns what the later listeners get. */
function beginRoute(openType: string, path: string, query: object): object {
  const event = { openType, path, query, routeEventId: String(++routeEvents), notFound: false, renderer: 'webview' }
  notify('onBeforeAppRoute', event)
  return event
}

function endRoute(event: object): void {
  notify('onAppRoute', event)
  setTimeout(() => notify('onAppRouteDone', event), ROUTE_DONE_MS)
}

function pop(event: object): void {
  const { root, bar, page, frame } = stack.at(-1)!
  const unloading = { ...event, path: page.route, page }
  notify('onBeforePageUnload', unloading)
  guard(() => page.onUnload?.())
  stack.pop()
  frame.remove()
  root.release()
  bar?.release()
  notify('onAfterPageUnload', unloading)
}

/** Opens `url` after closing `closing` pages. Null when there is no such page. */
function push(openType: string, url: string, closing: number, events?: object): object | null {
  const { route, query } = parseUrl(String(url))
  const view = loader.createPage(route)
  if (!view) return null
  const event = beginRoute(openType, route, query)
  if (!closing) signal('hide')
  for (let left = closing; left > 0 && stack.length; left--) pop(event)
  notify('onBeforePageLoad', event)
  const eventChannel = createChannel(events)
  const page = Object.assign(view.root.get(), {
    route,
    __route__: route,
    options: query,
    getTabBar: () => view.bar?.get() ?? null,
    getOpenerEventChannel: () => eventChannel,
  })
  const frame = document.body.appendChild(document.createElement('div'))
  stack.push({ ...view, page, frame })
  display(stack.at(-1)!)
  // A page made by `Component` receives its query as properties.
  const behavior = view.root.getComponent().getRootBehavior()
  const declared = Object.entries(query).filter(([name]) => behavior.getPropertyType(name) !== undefined)
  if (declared.length) page.setData(Object.fromEntries(declared))
  for (const root of [view.root, view.bar]) root?.attach(frame, frame.appendChild(document.createElement('div')))
  guard(() => page.onLoad?.(query))
  notify('onAfterPageLoad', { ...event, page })
  signal('show')
  setTimeout(() => page.onReady?.(), 3)
  endRoute(event)
  return { eventChannel }
}

const isTab = (url: string) => ask('manifest').tabs.includes(parseUrl(String(url)).route)

export const navigation = {
  navigateTo: ({ url, events }: Loose) =>
    isTab(url) || stack.length >= MAX_DEPTH ? null : push('navigateTo', url, 0, events),
  redirectTo: ({ url }: Loose) => (isTab(url) ? null : push('redirectTo', url, 1)),
  reLaunch: ({ url }: Loose) => push('reLaunch', url, stack.length),
  switchTab: ({ url }: Loose) => (isTab(url) ? push('switchTab', url.split('?')[0], stack.length) : null),
  navigateBack({ delta = 1 }: Loose) {
    if (stack.length < 2) return null
    const destination = stack[Math.max(0, stack.length - 1 - Math.max(0, delta))] ?? stack.at(-1)
    const event = beginRoute('navigateBack', destination.page.route, destination.page.options)
    while (stack.at(-1) !== destination) pop(event)
    display(destination)
    signal('show')
    endRoute(event)
    return {}
  },
}

export function startRouter(pages: Loader, url: string): void {
  loader = pages
  document.head.appendChild(sheet)
  if (push('appLaunch', `/${url}`, 0)) return
  const { route, query } = parseUrl(`/${url}`)
  callAppHook('onPageNotFound', { path: route, query, isEntryPage: true })
}
