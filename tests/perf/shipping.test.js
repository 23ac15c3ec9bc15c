const fs = require('node:fs')
const path = require('node:path')
const { differences, describeInBrowser, writeApp } = require('../support/behaviour')
const { readTree } = require('../support/cli')
const { BUILD_TIMEOUT, convertAndBuild } = require('../support/taro')

/** Each shared file holds a word of its own, by which it is found in the build. */
const rule = (word, margin) => `.box { margin-left: ${margin}px; --mark: ${word}; }\n`
const picture = (word) => `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><desc>${word}</desc></svg>`
const imports = (...sheets) => sheets.map((sheet) => `@import "/${sheet}.wxss";\n`).join('')

function page(route, { sheets = [], script, markup = '', components = {} }) {
  return {
    [`${route}.json`]: { usingComponents: components },
    [`${route}.wxss`]: `${imports(...sheets)}.own { padding: 1px; }\n`,
    [`${route}.wxml`]: `<view class="box own">{{word}}</view>${markup}`,
    [`${route}.js`]: `Page({ data: { word: ${script ? `require('/${script}').word` : "'none'"} } })`,
  }
}

function component(name, word, sheets) {
  return {
    [`${name}.json`]: { component: true },
    [`${name}.wxss`]: imports(...sheets) + rule(`${word}Sheet`, 5),
    [`${name}.wxml`]: `<view class="box icon">${word}Markup</view>`,
    [`${name}.js`]: 'Component({})',
  }
}

const inShop = {
  sheets: ['styles/pages', 'shop/shop'],
  script: 'shop/prices',
  components: { card: '/shop/card' },
  markup: '<card /><image src="/shop/banner.svg" /><import src="/shop/row.wxml" /><template is="row" />',
}
const withBadge = { components: { badge: '/badge' }, markup: '<badge /><image src="/logo.svg" />' }

const FILES = {
  'app.json': {
    pages: ['home', 'base-again', 'app-again'],
    subpackages: [
      { root: 'shop', pages: ['list', 'detail'] },
      { root: 'help', pages: ['index'] },
    ],
  },
  'app.wxss': imports('styles/base', 'styles/icons') + rule('appSheet', 2),
  'logo.svg': picture('logoPicture'),
  'util.js': "exports.word = 'mainScript'",
  'styles/base.wxss': rule('baseSheet', 1),
  'styles/pages.wxss': `${rule('pagesSheet', 3)}.logo { background: url(../logo.svg); }\n`,
  'styles/icons.wxss': '@font-face { font-family: icons; src: local(iconFont); }\n.icon { padding-top: 7px; }\n',
  ...component('badge', 'badge', ['styles/icons']),
  ...page('home', { script: 'util', ...withBadge }),
  ...page('base-again', { sheets: ['styles/pages', 'styles/base'], script: 'util', ...withBadge }),
  ...page('app-again', { sheets: ['styles/pages', 'app'] }),
  'shop/banner.svg': picture('shopPicture'),
  'shop/prices.js': "exports.word = 'shopScript'",
  'shop/row.wxml': '<template name="row"><view>shopTemplate</view></template>',
  'shop/shop.wxss': `${rule('shopSheet', 4)}.narrow, .wide, .tall { top: 0; }\n.banner { background: url(banner.svg); }\n`,
  ...component('shop/card', 'card', []),
  ...page('shop/list', inShop),
  ...page('shop/detail', inShop),
  'help/answers.js': "exports.word = 'helpScript'",
  ...page('help/index', { sheets: ['styles/pages', 'styles/base'], script: 'help/answers', ...withBadge }),
}

let native, built, shipped
beforeAll(async () => {
  native = path.join(writeApp({}), 'shipping')
  fs.cpSync(writeApp(FILES), native, { recursive: true })
  ;({ built } = await convertAndBuild(native))
  shipped = readTree(built)
}, BUILD_TIMEOUT)

/** The package of each occurrence of a word in the build. */
const homesOf = (word) =>
  Object.entries(shipped).flatMap(([file, text]) =>
    Array(text.split(word).length - 1).fill(/^(shop|help)[\\/]/.exec(file)?.[1] ?? 'main'),
  )

test.each([
  ['a sheet that pages of three packages import', 'pagesSheet', 'main'],
  ['a sheet that the app and pages import', 'baseSheet', 'main'],
  ['app.wxss, which a page imports', 'appSheet', 'main'],
  ['a font in a sheet that the app and a component import', 'iconFont', 'main'],
  ['the sheet of a component that two packages use', 'badgeSheet', 'main'],
  ['the code of that component', 'badgeMarkup', 'main'],
  ['a script that two pages require', 'mainScript', 'main'],
  ['a picture that templates and a sheet name', 'logoPicture', 'main'],
  ['the runtime', 'keeps updating itself', 'main'],
  ['a script that two pages of a subpackage require', 'shopScript', 'shop'],
  ['their template', 'shopTemplate', 'shop'],
  ['their sheet', 'shopSheet', 'shop'],
  ['their picture', 'shopPicture', 'shop'],
  ["their component's code", 'cardMarkup', 'shop'],
  ["their component's sheet", 'cardSheet', 'shop'],
  ['a script that one page of a subpackage requires', 'helpScript', 'help'],
])('%s ships once, in its package', (_what, word, home) => {
  expect(homesOf(word)).toEqual([home])
})

test("a sheet's class names ship once in its script", () => {
  const scripts = Object.entries(shipped).filter(([file]) => /^shop.*\.js$/.test(file))
  expect(scripts.flatMap(([, text]) => text.match(/narrow\w*/g) ?? [])).toEqual(['narrow'])
})

test('no picture is inlined besides', () => {
  expect(homesOf('data:image')).toEqual([])
})

describeInBrowser('with each sheet shipped once', () => {
  test('every page keeps its cascade', async () => {
    expect(await differences(native, built)).toEqual([])
  })
})
