// An app of function components carries only the runtime code that it can use, and must behave as with all of it.
const fs = require('node:fs')
const path = require('node:path')
const { asBuilt, usageOf } = require('../support/code-usage')
const { useFolders } = require('../support/cli')
const { launchProject } = require('../support/player')
const { useApps } = require('../support/small-app')
const { BUILD_TIMEOUT, convertAndBuild } = require('../support/taro')
const needs = require('../../src/runtime/needs.json')
const parts = require('../../src/runtime/parts.json')

const { appFolder, convertApp } = useApps()
const folder = useFolders()
const RUNTIME = path.resolve(__dirname, '../../src/runtime')

jest.setTimeout(BUILD_TIMEOUT)

test('needs.json has the needs that the runtime asks about, and no others', () => {
  const asked = fs
    .readdirSync(RUNTIME, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...fs.readFileSync(path.join(RUNTIME, file), 'utf8').matchAll(/needs\('(.*?)'\)/g)])
  expect([...new Set(asked.map(([, name]) => name))].sort()).toEqual(Object.keys(needs))
})

describe('the signs', () => {
  const IMPORTS = "import { View, PageMeta } from '@tarojs/components'; import { useData } from '@/weapp'\n"
  const needsOf = (code) =>
    usageOf([['src/index.jsx', IMPORTS + code]])
      .filesNeeded({ ...parts, ...needs }, [])
      .filter((name) => name in needs && name !== 'page-context')
  const [PATHS, CALLBACKS] = ['data-paths', 'screen-callbacks']

  describe.each([
    ['as written', 'const [data, set, view] = useData({})'],
    ['after Babel', 'var _a = useData({}), _b = _slicedToArray(_a, 3), data = _b[0], set = _b[1], view = _b[2]'],
  ])('of setData, %s', (_, declaration) => {
    test.each([
      ["set({ a: data.b[0].c, 'd-e': view })", []],
      ["set({ 'a.b': 1 })", [PATHS]],
      ["set({ 'a[0]': 1 })", [PATHS]],
      ['set({ [key]: 1 })', [PATHS]],
      ['set({ ...patch })', [PATHS]],
      ['set(patch)', [PATHS]],
      ['set({ a: 1 }, done)', [CALLBACKS]],
      ['set(...given)', [PATHS, CALLBACKS]],
      ['load(set)', [PATHS, CALLBACKS]],
      ['load({ set })', [PATHS, CALLBACKS]],
      ['set.call(null, {})', [PATHS, CALLBACKS]],
    ])('%s', (code, expected) => expect(needsOf(`${declaration}; ${code}`)).toEqual(expected))
  })

  test.each([
    'export const useCart = () => useData({})',
    'const all = useData({}); load(all)',
    'const all = useData({}); all[1](patch)',
    'const [, ...rest] = useData({})',
    'const [...all] = useData({})',
    'const { 1: set } = useData({})',
    'export const use = useData',
    "import { useData as useStore } from '@/weapp'; useStore({})",
    "import * as weapp from '@/weapp'; const [, set] = weapp.useData({})",
    "export { useData as useStore } from '@/weapp'",
  ])('take a setData that is out of sight to do anything: %s', (code) =>
    expect(needsOf(code)).toEqual([PATHS, CALLBACKS]),
  )

  test.each([
    ['<View><>{a}{b}</>{row.id}{row.style}</View>', []],
    ['<View onLongPress={go} />', ['long-press']],
    ['<View style={a} />', ['loose-attributes']],
    ['const given = { hidden: 1 }; <View {...given} />', ['loose-attributes']],
    ["const Tag = 'view'; <Tag id={0} />", ['loose-attributes']],
    ['<PageMeta />', ['page-meta']],
    ['<Card>{a}{b}</Card>', ['passed-children']],
    ['createElement(Card, null, a, b)', ['passed-children']],
    ['getApp().user', ['app-fields']],
    ['launchApp({ onHide() {} })', ['app-hooks']],
  ])('of %s', (code, expected) => expect(needsOf(code)).toEqual(expected))
})

describe('without the code that it does not need, an app', () => {
  async function launch(app, edit = (texts) => texts) {
    const { files } = await convertApp(app, { style: 'hooks' })
    const built = asBuilt(edit(Object.fromEntries(files.map(({ path, contents }) => [path, String(contents)]))))
    const launched = await launchProject(folder(built.texts), ['index'])
    return { ...launched, needs: built.needs, page: await launched.open('index', { id: '7' }) }
  }

  const COUNTER = {
    'index.wxml': `<view wx:for="{{rows}}" wx:key="name">{{item.name}}</view><view wx:if="{{!rows.length}}">none</view>
      <view bindtap="add">add</view>`,
    'index.js': `Page({
      data: { rows: [] },
      onLoad(query) { console.log(query) },
      onShow() { console.log('show', this.data.rows.length) },
      add() {
        this.data.rows.push({ name: 'a' })
        this.setData({ rows: this.data.rows })
        this.data.rows[0].name = 'b'
      },
    })`,
  }

  test('loads, shows copies of its data, and keeps rows that share a key', async () => {
    const { app, log, needs, page } = await launch(COUNTER)
    expect([needs, page.text(), app.onPageNotFound]).toEqual([[], 'noneadd', undefined])
    await page.tap('add')
    expect(page.text()).toBe('aadd')
    await page.tap('add')
    await page.tap('add')
    expect([page.text(), log]).toEqual(['baaadd', ['[{"id":"7"}]', '["show",0]']])
  })

  test('sets paths, and calls back before it is ready', async () => {
    const { log, needs, page } = await launch({
      'index.wxml': '<view>{{user.tags[1]}}</view>',
      'index.js': `Page({
        onLoad() { this.setData({ 'user.tags[1]': 'new' }, () => console.log(this.data.user.tags.length)) },
        onReady() { console.log('ready') },
      })`,
    })
    expect(needs).toEqual(['data-paths', 'page-context', 'screen-callbacks'])
    expect([page.text(), log]).toEqual(['new', ['[2]', '["ready"]']])
  })

  test('has its hooks and fields', async () => {
    const { app, log, needs, page } = await launch({
      'app.js': "App({ globalData: {}, onLaunch() { this.globalData.user = 'Li' }, onHide() { console.log('hide') } })",
      'index.wxml': '<view>{{user}}</view>',
      'index.js': 'Page({ onLoad() { this.setData({ user: getApp().globalData.user }) } })',
    })
    app.onHide()
    expect(needs).toEqual(['app-fields', 'app-hooks'])
    expect([page.text(), app.globalData.user, log]).toEqual(['Li', 'Li', ['["hide"]']])
  })

  test("hears a missing page through Taro's own hook", async () => {
    const withHook = (texts) => ({
      ...texts,
      'src/app.jsx': `import { usePageNotFound } from '@tarojs/taro'\n${texts['src/app.jsx']}`.replace(
        'useAppLifecycle()',
        'useAppLifecycle(); usePageNotFound(({ path }) => console.log(path))',
      ),
    })
    const { app, log, page } = await launch(COUNTER, withHook)
    app.onPageNotFound({ path: 'gone' })
    await page.call('onHide')
    expect(log.at(-1)).toBe('["gone"]')
  })

  test('binds a long press, and sends a style as text', async () => {
    const { needs, page } = await launch({
      'index.wxml': '<view style="{{look}}" bindlongpress="hold">a</view>',
      'index.js': "Page({ data: { look: 'zoom:2' }, hold() { console.log(1) } })",
    })
    expect(needs).toEqual(['long-press', 'loose-attributes'])
    expect(page.sent()[0]).toMatchObject({ lp: 'eh', st: 'zoom:2' })
  })

  test("sends a swiper item's style, also as an object", async () => {
    const app = { 'index.wxml': '<swiper><swiper-item style="color: red" /><swiper-item /></swiper>' }
    const withObject = (texts) => ({
      ...texts,
      'src/index.jsx': texts['src/index.jsx'].replace('<SwiperItem />', "<SwiperItem style={{ color: 'blue' }} />"),
    })
    const { page } = await launch(app, withObject)
    expect(page.sent()[0].cn.map(({ st }) => st)).toEqual(['color: red', 'color: blue;'])
  })

  test("has none of that code in Taro's own build", async () => {
    const { built } = await convertAndBuild(appFolder(COUNTER), 'weapp', ['--style', 'hooks'])
    const scripts = fs.readdirSync(built).filter((file) => file.endsWith('.js'))
    const code = scripts.map((file) => fs.readFileSync(path.join(built, file), 'utf8')).join()
    const marks = ['onPageNotFound=void 0', 'Only digits may stand', 'scrollIntoView)$', '$weapp', '"lp"']
    expect(marks.filter((mark) => code.includes(mark))).toEqual([marks[0]])
  })
})
