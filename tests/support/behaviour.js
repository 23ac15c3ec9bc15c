// Runs mini programs in a browser: a native app, or the dist/weapp of a Taro build.
//
//   describeInBrowser('the cart', () => {
//     test('behaves like the original', async () => {
//       expect(await differences(native, built)).toEqual([])
//     })
//     test('adds an item', async () => {
//       const page = await openPage(built, 'pages/cart/cart?id=1', { storage: { token: 'a' } })
//       await page.tap('Add') // or '.row .add', '#add', { selector: 'button', nth: 1 }
//       expect(page.text).toContain('Total:1')
//       expect(page.calls).toEqual(['showToast({"title":"Added"})'])
//     })
//   })
//
// src/verify/driver.ts lists all that a page can do.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { comparePage } = require('../../dist/src/verify/compare/page')
const { Driver } = require('../../dist/src/verify/driver')
const { Program } = require('../../dist/src/verify/program/program')
const { describeInBrowser, sharedHarness } = require('./browser')

const apps = new Map()
const tabs = []
const folders = []

afterEach(async () => {
  if (tabs.length) (await sharedHarness()).release(...tabs.splice(0))
})
afterAll(() => folders.forEach((dir) => fs.rmSync(dir, { recursive: true, force: true })))

/** A folder is read once in a test file. To change an app, copy it. */
async function load(dir, traced) {
  const harness = await sharedHarness()
  const key = `${traced} ${path.resolve(dir)}`
  if (!apps.has(key)) apps.set(key, harness.load(new Program(dir, traced)))
  return apps.get(key)
}

/**
 * Launches an app on a page, by default its first. The page is good until the end of the test.
 * `world` may hold `storage`, and `responses` such as `[{ url: '/goods', data: [] }]`.
 */
async function openPage(dir, url, world) {
  const app = await load(dir, false)
  const tab = await (await sharedHarness()).acquire()
  tabs.push(tab)
  return Driver.open(tab, app, url ?? app.pages[0], world)
}

/**
 * Takes each page of two apps through the same steps, and returns an outcome for each.
 * Options: `pages` (a list of routes or a RegExp), and the fields of PagePlan in src/verify/compare/types.ts.
 */
async function comparePages(originalDir, convertedDir, { pages = /./, ...plan } = {}) {
  const pair = [await load(originalDir, true), await load(convertedDir, false)]
  const routes = Array.isArray(pages) ? pages : pair[0].pages.filter((route) => pages.test(route))
  if (!routes.length) throw new Error(`No page of ${originalDir} matches ${pages}`)
  const outcomes = []
  for (const route of routes) outcomes.push(await comparePage(await sharedHarness(), pair, { route, ...plan }))
  return outcomes
}

/** A line for each page that differs or whose original fails. With SHOTS set, screenshots go to that folder. */
async function differences(originalDir, convertedDir, options) {
  return (await comparePages(originalDir, convertedDir, options)).flatMap(
    ({ route, difference, skipped, inconclusive }) => {
      const failure = skipped ?? inconclusive[0]
      if (!difference) return failure ? `${route}: the original fails: ${failure}` : []
      const { kind, original, converted, place, steps, screenshots = {} } = difference
      for (const [name, png] of Object.entries(process.env.SHOTS ? screenshots : {})) {
        fs.mkdirSync(process.env.SHOTS, { recursive: true })
        fs.writeFileSync(path.join(process.env.SHOTS, `${route.replace(/\W/g, '_')}.${name}.png`), png)
      }
      const trail = steps.map(({ action, label }) => `${action.name ?? action.type} ${label ?? ''}`.trim())
      return `${route}: ${kind} at ${place} after [${trail.join(', ')}]: "${original}" became "${converted}"`
    },
  )
}

/** Writes a mini program to a temporary folder. Unless given, app.json lists the one page `index`. */
function writeApp(files) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'taroize-app-'))
  folders.push(dir)
  const defaults = {
    'app.json': { pages: ['index'] },
    'app.js': 'App({})',
    ...(!files['app.json'] && { 'index.js': 'Page({})' }),
  }
  for (const [file, contents] of Object.entries({ ...defaults, ...files })) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
    fs.writeFileSync(path.join(dir, file), contents.constructor === Object ? JSON.stringify(contents) : contents)
  }
  return dir
}

module.exports = { comparePages, describeInBrowser, differences, openPage, writeApp }
