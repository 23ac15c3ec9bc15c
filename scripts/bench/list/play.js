// Plays one page of a built list app on a stand-in for WeChat's script thread, and prints the cost of each step.
//
//   node play.js <dist/weapp> <page> <visits>
const assert = require('node:assert')
const fs = require('node:fs')
const path = require('node:path')
const vm = require('node:vm')

// WeChat has none of Node's globals. Taro reads every one that it finds, and some then load code in the background.
const { Buffer, performance, process, setImmediate } = globalThis
const standard = new Set(vm.runInNewContext('Object.getOwnPropertyNames(globalThis)'))
for (const name of Object.getOwnPropertyNames(globalThis))
  if (!standard.has(name) && name !== 'global') delete globalThis[name]

const [built, route, visits] = process.argv.slice(2)

// Timers run without waiting, so that a step's time is script time.
const timers = new Map()
let lastTimer = 0
let app, pageOptions, page
const globals = {
  wx: { getLaunchOptionsSync: () => ({ path: route, query: {} }), getSystemInfoSync: () => ({}) },
  App: (options) => (app = options),
  Page: (options) => (pageOptions = options),
  Component() {},
  getApp: () => app,
  getCurrentPages: () => (page ? [page] : []),
  setTimeout: (callback) => timers.set(++lastTimer, callback) && lastTimer,
  clearTimeout: (id) => timers.delete(id),
}

const loaded = new Set()
function load(file) {
  if (loaded.has(file)) return
  loaded.add(file)
  const run = vm.compileFunction(fs.readFileSync(file, 'utf8'), ['require', ...Object.keys(globals)], {
    filename: file,
  })
  run((request) => load(path.resolve(path.dirname(file), `${request}.js`)), ...Object.values(globals))
}

async function settle() {
  for (;;) {
    await new Promise(setImmediate)
    if (!timers.size) return
    const [[id, callback]] = timers
    timers.delete(id)
    callback()
  }
}

const sent = []

/** Applies what was sent, as the view would. */
function show(view, patch) {
  for (const [key, value] of Object.entries(patch)) {
    const steps = key.match(/[^.[\]]+/g)
    const last = steps.pop()
    steps.reduce((holder, step) => (holder[step] ??= {}), view)[last] = value
  }
}

async function step(view, action) {
  const [start, before] = [performance.now(), process.cpuUsage()]
  action()
  await settle()
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(before)]
  const patches = sent.splice(0)
  for (const patch of patches) show(view, JSON.parse(patch))
  return { wall, cpu: (user + system) / 1000, bytes: Buffer.byteLength(patches.join('')) }
}

/** A collection takes longer than a tap, so one tap alone would show where it fell, and not what the tap costs. */
const TAPS = 10

/** The mean of several taps. `find` gives the element for each. */
async function meanOfTaps(view, find) {
  const mean = { wall: 0, cpu: 0, bytes: 0 }
  for (let count = 0; count < TAPS; count++) {
    const element = find(count)
    const cost = await step(view, () => tap(element))
    for (const field in mean) mean[field] += cost[field] / TAPS
  }
  return mean
}

let clock = 0
function tap({ sid }) {
  const target = { id: sid, dataset: { sid } }
  page.eh({ type: 'tap', timeStamp: ++clock, target, currentTarget: target, detail: {} })
}

/** The rows and the button. Rows may stand in blocks, which show nothing of their own. */
const itemsOf = ({ cn }) => cn.flatMap((node) => (!node.cl && node.cn?.[0]?.cn ? itemsOf(node) : node))

async function visit() {
  const view = {}
  const setData = (patch, callback) => {
    sent.push(JSON.stringify(patch))
    if (callback) globals.setTimeout(callback)
  }
  page = { ...pageOptions, route, setData }
  const first = await step(view, () => {
    page.onLoad({})
    page.onShow()
  })
  const children = () => itemsOf(view.root.cn[0])
  assert.equal(children().length, 1001)
  const update = await meanOfTaps(view, (count) => children()[500 + count])
  assert.equal(children().filter(({ cl }) => /done/.test(cl)).length, TAPS)
  const append = await meanOfTaps(view, () => children().at(-1))
  assert.match(JSON.stringify(children().at(-2)), new RegExp(`Product ${999 + 20 * TAPS}`))
  await step(view, () => page.onUnload())
  return { first, update, append }
}

async function main() {
  load(path.join(built, 'app.js'))
  app.onLaunch({ path: route, query: {} })
  await settle()
  load(path.join(built, `${route}.js`))
  const results = []
  while (results.length < Number(visits)) results.push(await visit())
  console.log(JSON.stringify(results))
}

void main()
