const fs = require('node:fs')
const path = require('node:path')
const { spawnSync } = require('node:child_process')
const { describeInBrowser, writeApp } = require('../support/behaviour')
const { taroize, useFolders, writeTree } = require('../support/cli')

const folder = useFolders()
const SHOP = {
  'index.wxml': `<view class="title">Shop</view>
<view wx:for="{{goods}}" wx:key="id" bindtap="open">
  <text wx:if="{{item.stock > 0}}">{{item.name}}</text>
  <text wx:else>Sold out &lt;now&gt;</text>
</view>
<video bindended="open"/>`,
  'index.js': `Page({ open() { wx.showToast({ title: 'open' }) } })`,
}
const altered = (file, from, to) => ({ ...SHOP, [file]: SHOP[file].replace(from, to) })

/** A Taro project whose build is this native app. */
function project(files, extra = {}) {
  const dir = folder({ 'package.json': '{}', 'config/index.js': '', 'src/app.js': '', ...extra })
  fs.cpSync(writeApp(files), path.join(dir, 'dist/weapp'), { recursive: true })
  return dir
}

describeInBrowser('taroize verify', () => {
  test('an app is the same as itself, and the JSON says what was not exercised', async () => {
    const app = writeApp(SHOP)
    const { code, stdout } = await taroize(['verify', app, app, '--format', 'json'])
    const { version, summary, templates } = JSON.parse(stdout)
    expect([code, version]).toEqual([0, 1])
    expect(summary).toMatchObject({
      same: 1,
      elements: { exercised: 5, total: 5 },
      handlers: { exercised: 1, total: 2 },
    })
    expect(templates[0].gaps).toEqual([{ place: 'index.wxml:6:1', name: 'bindended', reason: 'no-gesture' }])
    expect(fs.readdirSync(app)).not.toContain('taroize-report')
  })

  test('a difference exits with 1, and joins the report with its line, steps and screenshots', async () => {
    const dir = project(altered('index.wxml', 'Sold out', 'Gone'), {
      'taroize-report/index.html': '<h1>Report</h1><!-- end of sections -->',
    })
    const { code, stdout } = await taroize(['verify', writeApp(SHOP), dir])
    expect(code).toBe(1)
    expect(stdout).toContain('index.wxml:4:3  The text differs')
    const html = fs.readFileSync(path.join(dir, 'taroize-report/index.html'), 'utf8')
    expect(html).toContain('&#60;text wx:else&#62;Sold out')
    expect(html).toContain('Call setData with the sample data')
    expect(html).not.toContain('<now>')
    expect(html.match(/src="data:image\/png;base64,/g)).toHaveLength(3)
    expect(JSON.parse(fs.readFileSync(path.join(dir, 'taroize-report/verify.json'), 'utf8')).summary.different).toBe(1)
  })

  test('a page that was hardly seen is not called the same', async () => {
    const app = writeApp(SHOP)
    const { code, stdout } = await taroize([
      'verify',
      app,
      app,
      '--samples',
      '0',
      '--min-coverage',
      '80',
      '--lang',
      'zh',
    ])
    expect(code).toBe(1)
    expect(stdout).toContain('部分验证 index  元素 40% (2/5)')
  })

  test('says what kept each element off the screen', async () => {
    const app = writeApp({
      'index.wxml': `<import src="card.wxml"/><view>Shop</view><template is="{{sale ? 'card' : ''}}"/>
<block wx:for="{{goods}}"><view/></block><view wx:if="{{vip}}"><text/></view><view style="display: none"/>`,
      'card.wxml': '<template name="card"><view/></template>',
    })
    const { pages, templates } = JSON.parse(
      (await taroize(['verify', app, app, '--samples', '0', '--format', 'json'])).stdout,
    )
    expect(pages[0]).toMatchObject({ status: 'partial', elements: { exercised: 1, total: 6 } })
    expect(templates.flatMap(({ gaps }) => gaps.map(({ name, reason, cause }) => [name, reason, cause]))).toEqual([
      ['<view>', 'uncalled', 'card'],
      ['<view>', 'empty-list', 'wx:for="{{goods}}"'],
      ['<view>', 'condition', 'wx:if="{{vip}}"'],
      ['<text>', 'condition', 'wx:if="{{vip}}"'],
      ['<view>', 'not-shown', undefined],
    ])
  })

  test('a page whose original does not run is unverified', async () => {
    const app = writeApp({ ...SHOP, 'index.js': 'throw new Error("no SDK")' })
    const { code, stdout } = await taroize(['verify', app, app])
    expect(code).toBe(1)
    expect(stdout).toContain('The original does not run here: no SDK')
  })

  test('takes responses from a HAR file and a query from a scenario', async () => {
    const fetching = (field) => ({
      'index.wxml': '<view>{{name}}</view>',
      'index.js': `Page({ onLoad({ id }) { wx.request({ url: 'https://shop.example/item', method: 'POST', data: { id },
        success: ({ data }) => this.setData({ name: data.${field} }) }) } })`,
    })
    const entries = [1, 2].map((id) => ({
      request: { method: 'POST', url: 'https://shop.example/item', postData: { text: JSON.stringify({ id }) } },
      response: { status: 200, content: { encoding: 'base64', text: btoa(JSON.stringify({ name: `tea${id}` })) } },
    }))
    const data = folder({
      'a.har': JSON.stringify({ log: { entries } }),
      'b.json': '{ version: 1, pages: { index: { query: { id: 2 } } } }',
    })
    const files = ['a.har', 'b.json'].flatMap((name) => ['--data', path.join(data, name)])
    const { stdout } = await taroize(['verify', writeApp(fetching('name')), writeApp(fetching('title')), ...files])
    expect(stdout).toMatch(/Original: tea2\n.*Converted: \(nothing\)\n.*Open index\?id=2/)
  })

  test('builds a project whose sources are newer than its build', async () => {
    const dir = project(SHOP, { 'node_modules/@tarojs/cli/package.json': '{}' })
    writeTree(dir, { 'package.json': JSON.stringify({ scripts: { 'build:weapp': 'echo broken loader && exit 1' } }) })
    fs.utimesSync(path.join(dir, 'dist/weapp/app.json'), 0, 0)
    const { code, stderr } = await taroize(['verify', writeApp(SHOP), dir])
    expect([code, stderr]).toEqual([2, expect.stringContaining('broken loader')])
    fs.rmSync(path.join(dir, 'node_modules'), { recursive: true })
    expect((await taroize(['verify', writeApp(SHOP), dir, '--no-build', '--steps', '0'])).code).toBe(0)
  })

  test("does not give its own NODE_ENV to the project's build", async () => {
    const dir = project(SHOP, {
      'node_modules/@tarojs/cli/package.json': '{}',
      'package.json': JSON.stringify({ scripts: { 'build:weapp': 'node build.js' } }),
      'build.js': 'console.log(`mode: ${process.env.NODE_ENV}`); process.exit(1)',
    })
    fs.utimesSync(path.join(dir, 'dist/weapp/app.json'), 0, 0)
    expect(process.env.NODE_ENV).toBe('test')
    expect((await taroize(['verify', writeApp(SHOP), dir])).stderr).toContain('mode: undefined')
  })
})

describe('taroize verify refuses', () => {
  test.each([
    ['{ version: 1, respones: [] }', 'respones'],
    ['{ version: 0 }', '/version must be equal to constant 1'],
    ['{ version: 1, pages: { gone: {} } }', 'the app has no page gone'],
    ['{ version: ', 'invalid end of input'],
  ])('the data file %s', async (text, reason) => {
    const file = path.join(folder({ 'data.json': text }), 'data.json')
    const { code, stderr } = await taroize(['verify', writeApp(SHOP), writeApp(SHOP), '--data', file])
    expect(code).toBe(2)
    expect(stderr).toContain(`${file} cannot be used`)
    expect(stderr).toContain(reason)
  })

  test('a glob that matches no page', async () => {
    const { code, stderr } = await taroize(['verify', writeApp(SHOP), writeApp(SHOP), '--page', 'cart/*'])
    expect([code, stderr]).toEqual([2, expect.stringContaining('No page matches cart/*')])
  })

  test('to run without a browser, and says how to get one', () => {
    const args = [
      path.join(__dirname, '../../bin/taroize.js'),
      'verify',
      writeApp(SHOP),
      writeApp(SHOP),
      '--lang',
      'en',
    ]
    const { status, stderr } = spawnSync(process.execPath, args, {
      env: { ...process.env, CHROMIUM: path.join(folder(), 'none') },
      encoding: 'utf8',
    })
    expect([status, stderr]).toEqual([2, expect.stringContaining('npx playwright-core install chromium')])
  })
})

test('the command line loads none of the browser code until it is asked to verify', () => {
  const script = `require('./dist/src/cli/run'); require('./dist/src')
    console.log(Object.keys(require.cache).filter((file) => /node_modules.(playwright|glass-easel)|src.verify./.test(file)).length)`
  expect(
    spawnSync(process.execPath, ['-e', script], { cwd: path.join(__dirname, '../..'), encoding: 'utf8' }).stdout,
  ).toBe('0\n')
})
