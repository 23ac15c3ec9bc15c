// Runs a converted project in Node, on the real React and Taro, with esbuild in place of Taro's build. Time is simulated.
const fs = require('node:fs')
const path = require('node:path')
const vm = require('node:vm')
const { buildSync } = require('esbuild')
const { installTaro } = require('./taro')

const FEATURES = 'ADJACENT_HTML CLONE_NODE CONTAINS INNER_HTML MUTATION_OBSERVER SIZE_APIS TEMPLATE_CONTENT'.split(' ')

const configOf = (project, route) =>
  fs.existsSync(path.join(project, `src/${route}.config.js`)) ? `require('./${route}.config').default` : '{}'

// The order of the imports is that of a build's entry.
const entryFor = (project, routes) => `
import '@tarojs/plugin-platform-weapp/dist/runtime'
import './weapp/parts/taro-nodes'
import * as framework from '@tarojs/plugin-framework-react/dist/runtime'
import * as runtime from '@tarojs/runtime'
const Taro = require('@tarojs/taro')
for (const name in framework) if (name.startsWith('use')) Taro[name] = framework[name]
Taro.initPxTransform({ designWidth: 750, deviceRatio: { 750: 1 } })
const config = (runtime.window.__taroAppConfig = require('./app.config').default)
globalThis.built = {
  runtime,
  createApp: () => framework.createReactApp(require('./app').default, require('react'), require('react-dom').default, config),
  pages: { ${routes.map((route) => `'${route}': () => [require('./${route}').default, ${configOf(project, route)}]`)} },
}`

function bundle(project, routes, modules) {
  const environment = { NODE_ENV: 'production', TARO_ENV: 'weapp', TARO_PLATFORM: 'mini', FRAMEWORK: 'react' }
  return buildSync({
    stdin: { contents: entryFor(project, routes), resolveDir: path.join(project, 'src') },
    absWorkingDir: path.dirname(modules),
    nodePaths: [modules],
    bundle: true,
    write: false,
    outdir: 'unwritten',
    logLevel: 'silent',
    jsx: 'automatic',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    jsxImportSource: '@/weapp/jsx',
    // esbuild has the older kind of decorator only for TypeScript.
    loader: { '.css': 'empty', '.jsx': 'tsx' },
    alias: {
      '@': path.join(project, 'src'),
      '@tarojs/components': '@tarojs/plugin-platform-weapp/dist/components-react',
      'react-dom': '@tarojs/react',
    },
    define: {
      global: 'globalThis',
      WEAPP_KEEPS_PLACES: 'true',
      'process.env': JSON.stringify(environment),
      ...Object.fromEntries(Object.entries(environment).map(([name, value]) => [`process.env.${name}`, `"${value}"`])),
      ...Object.fromEntries(FEATURES.map((name) => [`ENABLE_${name}`, 'false'])),
    },
  }).outputFiles[0].text
}

function simulatedClock() {
  const timers = new Map()
  let [now, lastTimer] = [0, 0]
  function setTimeout(callback, delay = 0) {
    timers.set(++lastTimer, { callback, due: now + delay })
    return lastTimer
  }
  /** Runs every timer, and those that they start. */
  async function settle() {
    for (;;) {
      await new Promise(setImmediate)
      const [next] = [...timers].sort(([, a], [, b]) => a.due - b.due)
      if (!next) return
      timers.delete(next[0])
      now = next[1].due
      next[1].callback()
    }
  }
  return { settle, performance: { now: () => now }, setTimeout, clearTimeout: (id) => timers.delete(id) }
}

const descendants = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)])

/** Launches the app. `log` gets a line for each call of `console.log`, and for each error. */
async function launchProject(project, routes) {
  const { settle, ...timers } = simulatedClock()
  const [log, stack] = [[], []]
  const note = (...values) => void log.push(JSON.stringify(values))
  const fail = (...values) => note('error', ...values.map(String))
  const same = (config) => config
  const context = vm.createContext({
    ...timers,
    console: { log: note, warn() {}, error: fail },
    wx: { getLaunchOptionsSync: () => ({ path: routes[0], query: {} }), getSystemInfoSync: () => ({}) },
    getApp: () => context.app,
    getCurrentPages: () => stack.slice(),
    defineAppConfig: same,
    definePageConfig: same,
  })
  vm.runInContext(bundle(project, routes, await installTaro()), context)
  const { runtime, createApp, pages } = context.built
  const app = (context.app = createApp())
  app.onLaunch({ path: routes[0], query: {} })
  app.onShow({ path: routes[0], query: {} })
  await settle()

  let lastTime = 0
  async function open(route, query = {}) {
    const [Page, settings] = pages[route]()
    const config = runtime.createPageConfig(Page, route, { root: { cn: [] } }, settings)
    let isShown = false
    function setData(_patch, done) {
      if (!isShown) timers.setTimeout(() => page.onReady())
      isShown = true
      if (done) timers.setTimeout(done)
    }
    const page = { ...config, route, options: query, setData }
    const root = () => runtime.document.getElementById(page.$taroPath)
    async function call(hook, ...args) {
      // WeChat calls only the hooks that a page registered.
      page[hook]?.(...args)
      await settle()
    }
    /** Taps the innermost element that has this text. */
    async function tap(text) {
      const origin = descendants(root()).findLast((node) => node.nodeType === 1 && node.textContent === text)
      const describe = ({ id, sid }) => ({ id: id || sid, dataset: { sid } })
      const event = { type: 'tap', detail: {}, timeStamp: ++lastTime, target: describe(origin) }
      const reached = []
      for (let node = origin; node !== root(); node = node.parentNode) reached.push(node)
      for (const node of reached) page.eh({ ...event, currentTarget: describe(node) })
      await settle()
    }
    async function close() {
      await call('onUnload')
      stack.pop()
    }
    stack.push(page)
    page.onLoad(query)
    await call('onShow')
    return { call, tap, close, text: () => root().textContent, sent: () => descendants(root()).map(runtime.hydrate) }
  }
  return { app, log, open }
}

module.exports = { launchProject }
