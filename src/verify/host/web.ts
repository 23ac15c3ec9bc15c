// The browser side for a Taro web build. It loads before the app, and gives it the same clock and the same world.
import type { Action, Observation, Piece, World } from '../protocol'
import { installClock, reseed, settle, waitFor } from './clock'
import { drainLog, guard, watchErrors } from './log'
import { isShown } from './nodes'
import { dataOwnerIn, giveData } from './page-data'
import { findResponse } from './responses'

/** Text inside these is left out: on the web it is drawn by the control, and the original has only a stand-in. */
const CONTROLS = ['input', 'textarea', 'slider', 'progress', 'rich-text', 'video', 'audio', 'map', 'web-view', 'camera']
const FOREIGN = [
  ...CONTROLS.map((tag) => `taro-${tag}-core, wx-${tag}`),
  '.weui-picker__overlay',
  'style',
  'script',
].join()

const topPage = () => [...document.querySelectorAll('.taro_page')].findLast((page) => page.checkVisibility())

function pieces(): Piece[] {
  const found: Piece[] = []
  const page = topPage()
  const walker = page && document.createTreeWalker(page, NodeFilter.SHOW_TEXT)
  for (let node = walker?.nextNode(); node; node = walker!.nextNode()) {
    const text = node.textContent!.replace(/\s+/g, '')
    if (text && isShown(node.parentElement!) && !node.parentElement!.closest(FOREIGN)) found.push({ text })
  }
  return found
}

function fieldsOf(body: unknown): object {
  if (typeof body !== 'string') return {}
  return body.startsWith('{') ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body))
}

function installWorld({ storage = {}, responses = [] }: World): void {
  localStorage.clear()
  for (const [key, data] of Object.entries(storage)) localStorage.setItem(key, JSON.stringify({ data }))
  window.fetch = async (address, { method = 'GET', body } = {}) => {
    await new Promise((resolve) => setTimeout(resolve, 50))
    const recorded = findResponse(responses, method, String(address), fieldsOf(body))
    if (!recorded) throw new TypeError('request:fail')
    const { data = '', statusCode: status, header: headers } = recorded
    const text = typeof data === 'string' ? data : JSON.stringify(data)
    // A real body arrives in real time, by when the clock would have run on.
    return Object.assign(new Response(null, { status, headers }), {
      text: async () => text,
      json: async () => JSON.parse(text),
    })
  }
}

/** Holds the clock while a chunk of the app is on its way. */
function awaitChunks(): void {
  const arrival = (node: Node) =>
    new Promise((resolve) => ['load', 'error'].forEach((event) => node.addEventListener(event, resolve)))
  new MutationObserver((changes) => {
    for (const node of changes.flatMap((change) => [...change.addedNodes])) {
      if (node instanceof Element && node.matches('script[src], link[rel=stylesheet]')) waitFor(arrival(node))
    }
  }).observe(document.head, { childList: true })
}

const realFrame = requestAnimationFrame.bind(window)
/** An intersection observer reports after the next frame that the browser draws. */
const reportsArrived = (): Promise<unknown> => new Promise((resolve) => realFrame(() => realFrame(resolve)))
let hasObservers = false

/** Holds the clock until an intersection observer has given its first report. */
function awaitIntersections(): void {
  const { observe: watch } = IntersectionObserver.prototype
  IntersectionObserver.prototype.observe = function (target) {
    watch.call(this, target)
    hasObservers = true
    waitFor(reportsArrived())
  }
}

async function observe(): Promise<Observation> {
  await settle(500)
  // What has moved since is reported too.
  if (hasObservers) await reportsArrived()
  await settle(500)
  const route = decodeURI(location.hash.replace(/^#\/|\?.*/g, ''))
  return { route, pieces: pieces(), paint: 0, ...drainLog() }
}

installClock()
Object.assign(window, {
  taroizeHost: {
    open(url: string, world: World) {
      watchErrors({})
      installWorld(world)
      awaitChunks()
      awaitIntersections()
      history.replaceState(null, '', `#/${url}`)
      // The site gave the app's scripts an unknown type, so that they would not run before this point.
      for (const held of document.querySelectorAll<HTMLScriptElement>('script[type="taroize/held"]')) {
        document.head.append(Object.assign(document.createElement('script'), { src: held.src, async: false }))
      }
      return observe()
    },
    takesData: () => Boolean(dataOwnerIn(topPage())),
    perform(action: Action) {
      reseed()
      if (action.type === 'setData')
        guard(() => giveData(dataOwnerIn(topPage()), topPage(), action.data, action.states))
      return observe()
    },
  },
})
