// The platform's objects, as far as the runtime uses them. Members that start with `$` are Taro's or the runtime's.
import type { AppInstance, Callback, Data, Instance, Untyped } from './author-types'

/** An element: Taro's in a mini program, and the browser's on the web. */
export interface HostElement {
  parentNode: HostElement | null
}

/** The web's `wx` takes an element wherever WeChat's takes a selector. */
export type Selector = string | HostElement

export interface NativeComponent {
  setData?(patch: Data, done?: () => void): void
  selectComponent?(selector: Selector): NativeComponent | null
  selectAllComponents?(selector: Selector): NativeComponent[]
  animate(selector: Selector, ...args: unknown[]): void
  clearAnimation(selector: Selector, ...args: unknown[]): void
  createMediaQueryObserver(): unknown
  [member: string]: unknown
}

export type Query = Record<string, string>

export interface NativePage extends NativeComponent {
  route: string
  config?: { usingComponents?: Record<string, string> }
  getTabBar?(): object | undefined
  /** Taro's id for the page. */
  $taroPath: string
  /** The author's instance, if the page is a converted one. */
  $weapp?: Instance
  /** Of a page that is plain React: the owner of its converted components, and what others see of it. */
  $plain?: { instance: Instance }
  $exposed?: { current: Data }
  $facade?: object
  /** The element that React draws the page in. `taroize verify` finds a function page's data from it. */
  $root?(): object | null
  /** The CSS Modules of the page, which reach its components that are not isolated. */
  $sheets?: Record<string, string>[]
  /** Calls a page lifetime of each component, then the author's hook. */
  $signal?(lifetime: string, hook: string): void
  /** Calls the author's hook. */
  $call?(hook: string, ...args: unknown[]): unknown
  /** Unloads a page that was loaded ahead of React. Only such a page has it. */
  $close?(): void
}

export interface NativeApp {
  $weapp?: AppInstance
}

/** What Taro gives to the platform's `App`. */
export type AppConfig = Record<string, Callback | undefined>

/** An element as the platform describes it in an event or an answer. Taro's `sid` is in its dataset. */
export interface NativeTarget {
  id?: string
  dataset?: { sid?: string }
  offsetLeft?: number
  offsetTop?: number
}

export type NodeRead = 'boundingClientRect' | 'scrollOffset' | 'fields' | 'node' | 'context' | 'ref'
export type NativeSelection = Record<NodeRead, (...args: Untyped[]) => NativeQuery>

export interface NativeQuery {
  in(component: unknown): NativeQuery
  select(selector: Selector): NativeSelection
  selectAll(selector: Selector): NativeSelection
  selectViewport(): NativeSelection
  exec(done?: Callback): unknown
}

export type Margins = Partial<Record<'top' | 'right' | 'bottom' | 'left', number>>

export interface ObserverOptions {
  thresholds?: number[]
  initialRatio?: number
  observeAll?: boolean
}

export interface NativeObserver {
  relativeTo(selector: Selector | undefined, margins?: Margins): NativeObserver
  relativeToViewport(margins?: Margins): NativeObserver
  observe(selector: Selector, callback: Callback): unknown
  disconnect(): void
}

export interface ScrollOptions {
  scrollTop?: number
  selector?: Selector
  offsetTop?: number
  duration?: number
}

/** An API that the runtime passes a call on to. */
export type Api = (...args: unknown[]) => unknown

/** The platform's `wx`. */
export interface NativeWx {
  getLaunchOptionsSync(): Data
  onThemeChange?(listener: Callback): void
  onNeedPrivacyAuthorization(listener: Callback): void
  createSelectorQuery(): NativeQuery
  createIntersectionObserver(component: unknown, options: ObserverOptions): NativeObserver
  createCanvasContext(id: unknown, component: unknown): { draw: Api; actions?: unknown }
  getRealtimeLogManager(): Data
  pageScrollTo(options: ScrollOptions): unknown
  router?: Data
  [name: string]: unknown
}
