import { flushSync } from 'react-dom'
import type { NativePage } from './native-types'
import type { Display, Scope } from './types'
import { guard } from './errors'

const stale = /* @__PURE__ */ new Set<Display>()
const waiting: (() => void)[] = []
/** Pages that have loaded, and that React has yet to mount. */
export const opening = /* @__PURE__ */ new Set<Scope>()
/** `setData` callbacks that are due once each page shows its changes. */
const unconfirmed = /* @__PURE__ */ new Map<NativePage, (() => void)[]>()
let scheduled = false
/** How many renders Taro has yet to send to the screen. */
let unsent = 0

/** Whether React is rendering the island that is being synced, and a number for that visit. */
export const syncing = { inRender: false, visit: 0 }

export function renderNow(): void {
  const displays = Array.from(stale)
  stale.clear()
  flushSync(() => displays.forEach((display) => display.forceUpdate()))
}

function flush(): void {
  scheduled = false
  const callbacks = opening.size ? [] : waiting.splice(0)
  renderNow()
  // Taro sends its changes in a timer, which was set before this one.
  unsent++
  setTimeout(() => {
    unsent--
    callbacks.forEach((callback) => guard(callback, null))
    // The view confirms changes in order, so once it confirms an empty one, it shows all that came before.
    unconfirmed.forEach((batch, page) => page.setData!({}, () => batch.forEach((callback) => guard(callback, null))))
    unconfirmed.clear()
  })
}

/** Notes that the screen is behind, so that what must wait for it does. */
export function schedule(): void {
  if (!scheduled) void Promise.resolve().then(flush)
  scheduled = true
}

/** Has React show the latest output. All calls in one task make one render. */
export function invalidate(display: Display | undefined): void {
  if (!display) return
  stale.add(display)
  schedule()
}

/** Runs once every change so far has gone to the screen. */
export function afterRender(callback: () => void): void {
  waiting.push(callback)
  schedule()
}

/** Runs once the platform's page says that it shows those changes, as a `setData` callback does. */
export function afterShown(page: NativePage | undefined, callback: () => void): void {
  afterRender(() => {
    if (!page?.setData) callback()
    else if (unconfirmed.has(page)) unconfirmed.get(page)!.push(callback)
    else unconfirmed.set(page, [callback])
  })
}

export function markOpened(page: Scope): void {
  if (opening.delete(page)) schedule()
}

export const isRendering = (): boolean => scheduled || unsent > 0 || opening.size > 0

/** Runs at once if the screen is up to date, and else in order when it is. */
export const whenShown = (action: () => unknown): unknown => (isRendering() ? afterRender(action) : action())
