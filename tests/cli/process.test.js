// What only a process of its own can show.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { readTree, taroize, useFolders } = require('../support/cli')

const folder = useFolders()
const root = path.resolve(__dirname, '../..')

/** Names that Turkish, Swedish and Chinese each sort or case in their own way, and findings for the reports. */
const MORE = {
  'pages/menu/menu.json': '{ "usingComponents": { "stepper": "/components/stepper/Stepper", "i-item": "/Item" } }',
  'pages/menu/menu.wxml': '<stepper /><i-item data-ID="1" /><include src="gone" /><view wx:show="1" />',
  'Item.wxml': '<view />',
  'Item.js': 'Component({ a: , })',
  'images/ä.png': '1',
  'images/Z.png': '2',
  'images/啊.png': '3',
  'images/中.png': '4',
}

function appIn(name, order = (entries) => entries) {
  const files = Object.entries({ ...readTree(path.join(root, 'examples/tea-shop')), ...MORE })
  return path.join(folder(Object.fromEntries(order(files).map(([file, text]) => [`${name}/${file}`, text]))), name)
}

/** `preload` is a script that runs first. */
function spawn(args, { preload = '', env, cwd } = {}) {
  const first = path.join(folder({ 'first.js': preload }), 'first.js')
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8' }
  return spawnSync(process.execPath, ['-r', first, path.join(root, 'bin/taroize.js'), ...args], options)
}

let expected
beforeAll(async () => {
  const output = folder()
  await taroize([appIn('shop'), '-o', output])
  expected = readTree(output)
})

test.each([
  ['zh_CN.UTF-8', 'Asia/Shanghai'],
  ['tr_TR.UTF-8', 'America/Adak'],
])('every byte is the same in %s, in another folder, and on a disk that lists backwards', (locale, zone) => {
  const input = appIn('我的 小程序', (entries) => entries.toReversed())
  const preload =
    "const fs = require('fs'), list = fs.readdirSync; fs.readdirSync = (...args) => list(...args).reverse()"
  const { status } = spawn(['.', '-o', '../输 出'], { preload, cwd: input, env: { LC_ALL: locale, TZ: zone } })
  expect(status).toBe(1)
  expect(readTree(path.join(input, '../输 出'))).toEqual(expected)
})

test.each([1, 20])('a run that is killed at write %i is completed by the next', async (count) => {
  const [input, output] = [appIn('shop'), folder()]
  const preload = `const fs = require('fs'), rename = fs.renameSync; let left = ${count}
    fs.renameSync = (...args) => (--left ? rename(...args) : process.kill(process.pid, 'SIGKILL'))`
  spawn([input, '-o', output], { preload })
  expect(fs.existsSync(path.join(output, 'taroize-report'))).toBe(false)
  expect(fs.readdirSync(path.join(output, '.taroize')).join()).toContain('.partial')
  await taroize([input, '-o', output])
  expect(readTree(output)).toEqual(expected)
})
