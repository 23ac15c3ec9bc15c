// The browser side: runs a mini program on glass-easel and reports what it shows.
import type { Host, Observation } from '../protocol'
import { hearsLongPress, perform } from './actions'
import { App, callAppHook, getApp, setLaunchOptions } from './app'
import { installClock, macrotask, reseed, settle, withoutTarosDraws } from './clock'
import { drainExercised } from './coverage'
import { callListener } from './events'
import { outlook } from './explore'
import { Loader } from './loader'
import { locate, locateAll } from './locate'
import { drainLog, guard, watchErrors } from './log'
import { copy, toCamel } from './loose'
import { runModule } from './modules'
import { attributes, nodeOf, placeOf, rectOf } from './nodes'
import { boxes, paint, pieces } from './observe'
import { authorPage, getCurrentPages, parseUrl, startRouter, takesData, topPage } from './router'
import { shareMenu } from './sharing'
import { createWx, installInstanceApis } from './wx'
import { calleeOf, installWxs, runScript, wrapObserver } from './wxs'

const SETTLE_MS = 1000

/** A font loads in real time, and starts to only when layout needs it. */
async function fontsLoaded(): Promise<void> {
  document.body.getBoundingClientRect()
  const loading = [...document.fonts].filter((font) => font.status === 'loading')
  await Promise.allSettled(loading.map((font) => font.loaded))
}

async function observe(span = SETTLE_MS): Promise<Observation> {
  await settle(span)
  await fontsLoaded()
  return {
    route: topPage()?.route ?? '',
    pieces: pieces(),
    ...paint(),
    shareMenu: shareMenu(),
    exercised: drainExercised(),
    ...drainLog(),
  }
}

const host: Host = {
  async open(url, world) {
    watchErrors({
      error: (text) => callAppHook('onError', text),
      rejection: ({ reason, promise }) => callAppHook('onUnhandledRejection', { reason, promise }),
    })
    installInstanceApis()
    const loader = new Loader()
    const { route, query } = parseUrl(`/${url}`)
    setLaunchOptions(route, query)
    const platform = { global: {}, __wxConfig: { envVersion: 'develop' }, requirePlugin: () => ({}) }
    Object.assign(window, { wx: createWx(world), App, getApp, getCurrentPages }, platform, loader.constructors)
    withoutTarosDraws(() => guard(() => runModule('', '/app')))
    // WeChat opens the first page in a later task, so promises that the launch has resolved run before it.
    await macrotask()
    guard(() => startRouter(loader, url))
    return observe()
  },
  async perform(action) {
    reseed()
    await perform(action)
    return observe(action.type === 'wait' ? 0 : SETTLE_MS)
  },
  outlook,
  hearsLongPress: (target) => locateAll(target).some(hearsLongPress),
  boxes,
  placeAt: (x, y) => placeOf(document.elementFromPoint(x, y)),
  peek(top) {
    const former = window.scrollY
    window.scrollTo(0, top)
    return former
  },
  data() {
    try {
      return copy(authorPage().data)
    } catch {
      return {} // it has a cycle, or there is no page
    }
  },
  takesData,
  count: (target) => locateAll(target).length,
  rect: (target) => rectOf(locate(target)),
  style(target, names) {
    const style = getComputedStyle(locate(target))
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]))
  },
  attribute(target, name) {
    const dom = locate(target)
    return attributes.get(nodeOf(dom))?.[toCamel(name)] ?? dom.getAttribute(name)
  },
  async evaluate(source, argument) {
    const result = Promise.resolve(new Function(`return ${source}`)()(authorPage(), argument))
    result.catch(() => {})
    await settle(SETTLE_MS)
    return copy(await result)
  },
}

installClock()
installWxs()
Object.assign(window, {
  taroizeHost: host,
  taroizeHooks: { listener: callListener, observer: wrapObserver, script: runScript, callee: calleeOf },
})
