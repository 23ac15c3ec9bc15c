const { convert } = require('../../dist/src')
const { useFolders } = require('../support/cli')

const folder = useFolders()
const [MISSING, TO_TAB, NOT_TAB] = ['link-missing-page', 'link-to-tab', 'link-not-a-tab']

/** Each case is one line of its file. */
const CASES = {
  'pages/list/list.js': [
    ["wx.navigateTo({ url: '/pages/gone/gone' })", MISSING],
    ["wx.navigateTo({ url: '/pages/gone/gone?id=' + id })", MISSING],
    ['wx.reLaunch({ url: `../gone/gone?id=${id}` })', MISSING],
    ["wx.redirectTo({ url: 'pages/list/list' })", MISSING],
    ["wx.navigateTo({ url: id ? '/pages/list/list' : '/pages/gone/gone' })", MISSING],
    ["{ const url = '/pages/gone/gone'; wx.navigateTo({ url }) }", MISSING],
    ["wx.navigateTo({ url: '/pages/home/home' })", TO_TAB],
    ["wx.redirectTo({ url: '../me/me?id=1' })", TO_TAB],
    ["wx.switchTab({ url: '/pages/list/list' })", NOT_TAB],
    ["var gone = { onShareAppMessage() { return { path: 'pages/gone/gone' } } }", MISSING],
    ["var here = { onShareAppMessage() { return { path: 'pages/home/home?from=share' } } }"],
    ["wx.switchTab({ url: '/pages/home/home' })"],
    ["wx.reLaunch({ url: '/pages/home/home' })"],
    ["wx.navigateTo({ url: 'list' })"],
    ["wx.navigateTo({ url: '/shop/cart/cart.html' })"],
    ["wx.navigateTo({ url: '/pages/' + id })"],
    ['wx.navigateTo({ url: `/pages/${id}/${id}?a=1` })'],
    ["wx.navigateTo({ url: 'plugin://map/index' })"],
    ["{ let url = '/pages/'; url += id; wx.navigateTo({ url }) }"],
    ["{ let url = '/pages/gone/gone'; if (id) url = 'list'; wx.navigateTo({ url }) }"],
    ["{ const url = '/pages/gone/gone'; each((url) => wx.navigateTo({ url })) }"],
    ["{ const url = '/pages/gone/gone'; for (const url of all) wx.navigateTo({ url }) }"],
    ["each((wx) => wx.navigateTo({ url: '/pages/gone/gone' }))"],
    ["router.navigateTo({ url: 'cart' })"],
    ["wx.navigateTo({ url: '/pages/me/me', fail() { wx.switchTab({ url: '/pages/me/me' }) } })"],
    ["wx.switchTab({ url: 'list', fail: () => wx.navigateTo({ url: 'list' }) })"],
    ["require('../../utils/go'); Page({})"],
  ],
  'pages/list/list.wxml': [
    ['<navigator url="/pages/gone/gone?id={{id}}" />', MISSING],
    ['<navigator url="../home/home" />', TO_TAB],
    ['<navigator url="../home/home" open-type="redirect" />', TO_TAB],
    ['<navigator url="/shop/cart/cart" open-type="switchTab" />', NOT_TAB],
    ['<navigator url="../home/home" open-type="switchTab" />'],
    ['<navigator url="../home/home" open-type="{{how}}" />'],
    ['<navigator url="/pages/{{name}}/{{name}}" />'],
    ['<navigator url="/pages/theirs" target="miniProgram" />'],
    ['<navigator url="back" open-type="navigateBack" />'],
    ['<navigator url="javascript:;" />'],
    ['<navigator url="" />'],
  ],
  // Shared code runs on any page, so a relative link need only work from one.
  'utils/go.js': [["wx.navigateTo({ url: '../cart/cart' })"], ["wx.navigateTo({ url: '../gone/gone' })", MISSING]],
}

let result
beforeAll(async () => {
  const tabs = ['pages/home/home', 'pages/me/me']
  const app = {
    pages: [...tabs, 'pages/list/list'],
    subpackages: [{ root: 'shop/', pages: ['cart/cart'] }],
    tabBar: { list: tabs.map((pagePath) => ({ pagePath })) },
  }
  const files = { 'app.json': JSON.stringify(app), 'app.js': 'App({})' }
  for (const page of [...tabs, 'shop/cart/cart'])
    Object.assign(files, { [`${page}.js`]: 'Page({})', [`${page}.wxml`]: '' })
  for (const [file, cases] of Object.entries(CASES)) files[file] = cases.map(([line]) => `${line};\n`).join('')
  result = await convert(folder(files))
})

const rows = Object.entries(CASES).flatMap(([file, cases]) =>
  cases.map(([text, code], at) => [text, code, file, at + 1]),
)

test.each(rows)('%s gives %s', (_text, expected, file, line) => {
  const found = result.diagnostics.filter(
    (each) => each.file === file && each.line === line && each.code.startsWith('link-'),
  )
  expect(found.map(({ code }) => code)).toEqual(expected ? [expected] : [])
})

test('each warning has its TODO in the output', () => {
  const code = result.files.map(({ contents }) => String(contents)).join('')
  expect(code.match(/TODO\(taroize\/link-/g)).toHaveLength(rows.filter(([, expected]) => expected).length)
})
