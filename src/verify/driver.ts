import { visibleText } from './compare/text'
import type { Action, Data, Observation, Rect, Target, World } from './protocol'
import type { App, Tab } from './tab'

/** A string that starts with `.` or `#` is a selector, and any other is an element's text. */
export type Locator = string | Target

const toTarget = (locator: Locator): Target =>
  typeof locator !== 'string' ? locator : /^[.#][a-zA-Z_-]/.test(locator) ? { selector: locator } : { text: locator }

/** Drives one running app. Every action returns once the app's clock has run on for a second. */
export class Driver {
  /** `wx` calls with effects since the launch, such as `showToast({"title":"Saved"})`. */
  readonly calls: string[] = []
  /** Uncaught errors since the launch. */
  readonly errors: string[] = []
  /** Errors that the app caught and printed, as Taro does with an error in `render`. */
  readonly logged: string[] = []
  /** Visible text without white space. A control shows as `[input value|placeholder]`. */
  text = ''
  route = ''

  private constructor(readonly tab: Tab) {}

  static async open(tab: Tab, app: App, url: string, world?: World): Promise<Driver> {
    const driver = new Driver(tab)
    driver.record(await tab.open(app, url, world))
    return driver
  }

  private record(seen: Observation): void {
    this.text = visibleText(seen)
    this.route = seen.route
    this.calls.push(...seen.calls)
    this.errors.push(...seen.errors)
    this.logged.push(...seen.logged)
  }

  async perform(action: Action): Promise<void> {
    this.record(await this.tab.call('perform', action))
  }

  tap = (on: Locator) => this.perform({ type: 'tap', target: toTarget(on) })
  longPress = (on: Locator) => this.perform({ type: 'longpress', target: toTarget(on) })
  touchMove = (on: Locator, dx: number, dy = 0) => this.perform({ type: 'touchmove', target: toTarget(on), dx, dy })
  /** Focuses and types. With `finish`, also confirms and leaves the field. */
  input = (on: Locator, value: string, finish = false) =>
    this.perform({ type: 'input', target: toTarget(on), value, finish })
  /** Sets a picker, picker-view, slider, switch or swiper. */
  change = (on: Locator, value?: unknown) => this.perform({ type: 'change', target: toTarget(on), value })
  submit = (on: Locator = { selector: 'form' }) => this.perform({ type: 'submit', target: toTarget(on) })
  reset = (on: Locator = { selector: 'form' }) => this.perform({ type: 'reset', target: toTarget(on) })
  scroll = (on: Locator, to: { top?: number; left?: number }) =>
    this.perform({ type: 'scroll', target: toTarget(on), ...to })
  scrollPage = (top: number) => this.perform({ type: 'scroll', top })
  /** Fires any event of a built-in component. */
  trigger = (on: Locator, name: string, detail?: unknown) =>
    this.perform({ type: 'event', target: toTarget(on), name, detail })
  /** What the hook returns joins `calls`, as `onShareAppMessage returned {…}`. */
  pageHook = (name: string, argument?: unknown) => this.perform({ type: 'pageHook', name, argument })
  pullDown = () => this.pageHook('onPullDownRefresh')
  reachBottom = () => this.pageHook('onReachBottom')
  share = () => this.pageHook('onShareAppMessage', { from: 'menu' })
  /** Calls the App's hook and the listeners of the matching `wx.on…`. `onShow` and `onHide` reach the page too. */
  appHook = (name: string, argument?: unknown) => this.perform({ type: 'appHook', name, argument })
  setData = (data: Data) => this.perform({ type: 'setData', data })
  wait = (ms: number) => this.perform({ type: 'wait', ms })
  back = () => this.perform({ type: 'back' })

  data = (): Promise<Data> => this.tab.call('data')
  count = (of: Locator): Promise<number> => this.tab.call('count', toTarget(of))
  rect = (of: Locator): Promise<Rect> => this.tab.call('rect', toTarget(of))
  /** Computed values, by CSS property name. */
  style = (of: Locator, ...names: string[]) => this.tab.call('style', toTarget(of), names)
  /** The value that the template gave to an attribute, such as `hover-class`. */
  attribute = (of: Locator, name: string) => this.tab.call('attribute', toTarget(of), name)
  screenshot = (): Promise<Buffer> => this.tab.screenshot()

  /** Runs `code(page, argument)` in the browser, where `page` is the author's page instance and `wx` is global. */
  async evaluate(code: string | ((page: never, argument: never) => unknown), argument?: unknown): Promise<unknown> {
    const result = await this.tab.call(
      'evaluate',
      typeof code === 'string' ? `(page) => (${code})` : String(code),
      argument,
    )
    await this.wait(0)
    return result
  }
}
