// One Taro build serves all that must be run to be judged: random templates, and files that a build could choke on.
const path = require('node:path')
const iconv = require('iconv-lite')
const { describeInBrowser, differences, openPage } = require('../support/behaviour')
const { useFolders } = require('../support/cli')
const { BUILD_TIMEOUT, convertAndBuild } = require('../support/taro')
const { SEED, seeded } = require('./random')
const { DATA, NEXT_DATA, randomWxml, SHARED } = require('./random-wxml')

const folder = useFolders()
const random = seeded(SEED)
const routes = random.times(12, (index) => `random${index}`)

const SAVED = {
  '我的 页面/首页.json': iconv.encode('// 注释\r\n{ "navigationBarTitleText": "首页", }', 'gbk'),
  '我的 页面/首页.js': iconv.encode("Page({ data: { ...require('.\\\\Menu.json') } })\r\n", 'utf16'),
  '我的 页面/menu.json': iconv.encode('{ "tea": "龙井", /* 特价 */ }', 'gbk'),
  '我的 页面/首页.wxml':
    '\uFEFF<import src="..\\templates\\note.wxml"/>{{tea}}<template is="note"/><image src="..\\templates\\Tea.png"/>',
  'templates/note.wxml': '<template name="note">好茶</template>',
  'templates/tea.png': 'not shown',
  'blank/index.wxml': '<view class="a">a</view><view class="b">b</view><view class="c">c</view>',
  'blank/index.js': '',
  'blank/index.json': '',
  'blank/index.wxss': [
    '@charset "gbk";',
    '.a { ; color: red;; *zoom: 1; top: ; font-size：12px; }',
    '.b { // old\n left: 0; color: green }',
    '.c { color: blue',
  ].join('\r\n'),
}

let native, built
beforeAll(async () => {
  const pages = routes.flatMap((route) => [
    [`app/${route}.wxml`, randomWxml(random, 20)],
    [`app/${route}.js`, `Page({ data: ${JSON.stringify(DATA)} })`],
  ])
  const files = {
    ...SHARED,
    ...SAVED,
    'app.js': 'App({})',
    'app.json': JSON.stringify({
      pages: [...routes, '我的 页面/首页', 'Blank/Index'],
      usingComponents: { box: '/box' },
    }),
  }
  const entries = Object.entries(files).map(([name, contents]) => [`app/${name}`, contents])
  native = path.join(folder(Object.fromEntries([...entries, ...pages])), 'app')
  built = (await convertAndBuild(native)).built
}, BUILD_TIMEOUT)

describeInBrowser(`random WXML (TAROIZE_SEED=${SEED})`, () => {
  test.each(routes)('%s renders as glass-easel renders it, before and after its data changes', async (route) => {
    expect(await differences(native, built, { pages: [route], steps: 0, samples: () => [NEXT_DATA] })).toEqual([])
  })
})

describeInBrowser('files as people save them', () => {
  test('any encoding, Chinese paths, backslashes and the wrong letter case run', async () => {
    const page = await openPage(built, '我的 页面/首页')
    expect([page.text, page.errors]).toEqual([expect.stringMatching(/^龙井好茶/), []])
    expect(await page.attribute({ selector: 'image' }, 'src')).toBe('/templates/tea.png')
  })

  test('a page with an empty script and careless WXSS shows, at the route that app.json spells', async () => {
    const page = await openPage(built, 'Blank/Index')
    const colours = await Promise.all(['a', 'b', 'c'].map(async (text) => (await page.style(text, 'color')).color))
    expect(colours).toEqual(['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'])
  })
})
