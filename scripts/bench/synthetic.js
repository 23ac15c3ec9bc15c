// Writes synthetic mini programs. Each shape grows in one direction, and its source grows in step with its size.
//
//   node scripts/bench/synthetic.js <shape> <size> <folder>
const fs = require('node:fs')
const path = require('node:path')

const PAGES_IN_PACKAGE = 50
/** A file may nest only so deep, so the nesting shape needs many pages to be worth timing. */
const NESTED_PAGES = 40

const range = (count) => Array.from({ length: count }, (_, index) => index)
const lines = (count, line) => range(count).map(line).join('\n')

/** `pageFiles` gives the files of one page, by extension. Pages after the first fifty go to subpackages. */
function app(pageCount, pageFiles, sharedFiles = {}) {
  const files = { 'app.js': 'App({ globalData: { cart: [] } })\n', ...sharedFiles }
  const config = { pages: [], subpackages: [] }
  for (const index of range(pageCount)) {
    const group = Math.floor(index / PAGES_IN_PACKAGE)
    const route = `pages/p${index}/p${index}`
    const holder = group ? (config.subpackages[group - 1] ??= { root: `part${group}`, pages: [] }) : config
    holder.pages.push(route)
    for (const [extension, text] of Object.entries({ js: 'Page({})\n', ...pageFiles(index) })) {
      files[path.posix.join(holder.root ?? '', `${route}.${extension}`)] = text
    }
  }
  return { 'app.json': JSON.stringify(config, null, 2), ...files }
}

const SHOP_FILES = {
  'app.wxss': '@import "/styles/base.wxss";\npage { background: #f6f6f6; }\n',
  'styles/base.wxss': '.muted { color: #888; }\n',
  'styles/list.wxss': '.row { display: flex; padding: 20rpx; }\n',
  'utils/goods.js': 'exports.total = (goods) => goods.reduce((sum, { price, count }) => sum + price * count, 0)\n',
  'utils/format.wxs': 'module.exports = { money: function (cents) { return (cents / 100).toFixed(2) } }\n',
  'templates/empty.wxml': '<template name="empty"><view class="muted">{{text}}</view></template>\n',
  'components/stepper/stepper.json': '{ "component": true }\n',
  'components/stepper/stepper.wxss': '.step { width: 48rpx; }\n',
  'components/stepper/stepper.wxml': '<view class="step" catchtap="add">{{value}}<slot /></view>\n',
  'components/stepper/stepper.js': `Component({
  properties: { value: Number },
  methods: {
    add() {
      this.triggerEvent('change', this.data.value + 1)
    },
  },
})
`,
}

/** A page of a shop, with one attribute that the report has to mention. */
const shopPage = (index) => ({
  json: JSON.stringify({
    navigationBarTitleText: `Shelf ${index}`,
    usingComponents: { stepper: '/components/stepper/stepper' },
  }),
  wxml: `<import src="/templates/empty.wxml" />
<wxs src="/utils/format.wxs" module="format" />
<view class="shelf-${index}" shelf="${index}">
  <!-- Search -->
  <input class="search" value="{{query}}" placeholder="Search" bindinput="search" />
  <view wx:for="{{goods}}" wx:key="id" class="row {{item.count ? 'chosen' : ''}}" data-id="{{item.id}}" bindtap="open">
    <image src="{{item.picture}}" mode="aspectFill" />
    <text wx:if="{{item.stock > ${index % 9}}}">{{item.name}}</text>
    <text wx:elif="{{item.stock}}" class="muted">{{item.name}}: {{item.stock}} left</text>
    <text wx:else class="muted">Sold out</text>
    <stepper value="{{item.count}}" data-index="{{index}}" bind:change="count">+</stepper>
  </view>
  <template wx:if="{{!goods.length}}" is="empty" data="{{text: 'Nothing on shelf ${index}'}}" />
  <button disabled="{{!total}}" style="opacity: {{total ? 1 : 0.5}}">Pay {{format.money(total)}}</button>
</view>
`,
  wxss: `@import "/styles/list.wxss";
.shelf-${index} { min-height: 100vh; padding: ${index % 40}rpx; }
.search { height: 64rpx; border: 1px solid #ddd; }
.row image { width: 120rpx; height: 120rpx; }
.chosen > text { font-weight: bold; }
`,
  js: `const { total } = require('/utils/goods')

Page({
  data: { query: '', goods: [], total: 0 },
  onLoad() {
    this.setData({ goods: wx.getStorageSync('shelf-${index}') || getApp().globalData.cart })
  },
  search({ detail }) {
    this.setData({ query: detail.value })
  },
  count({ detail, currentTarget }) {
    this.setData({ [\`goods[\${currentTarget.dataset.index}].count\`]: detail })
    this.setData({ total: total(this.data.goods) })
  },
  open({ currentTarget }) {
    wx.navigateTo({ url: \`/pages/p0/p0?id=\${currentTarget.dataset.id}\` })
  },
})
`,
})

const SHAPES = {
  /** `size` ordinary pages. */
  pages: (size) => app(size, shopPage, SHOP_FILES),

  /** Elements `size` deep. */
  nesting: (size) =>
    app(NESTED_PAGES, () => ({
      wxml: `${lines(size, (level) => `<view class="level-${level}" wx:if="{{depth > ${level}}}">{{names[${level}]}}`)}
${'</view>'.repeat(size)}\n`,
    })),

  /** One chain of `size` branches. */
  elif: (size) =>
    app(1, () => ({
      wxml: lines(size, (at) => `<view wx:${at ? 'elif' : 'if'}="{{step === ${at}}}">Step ${at}: {{name}}</view>`),
    })),

  /** `size` pages that all import one file of `size` templates, one sheet of `size` rules and one script. */
  sharing: (size) =>
    app(
      size,
      (index) => ({
        wxml: `<import src="/cards.wxml" />\n<template is="card${index}" data="{{title}}" />\n`,
        wxss: `@import "/cards.wxss";\n.own { order: ${index}; }\n`,
        js: `Page({ data: { title: require('/titles').title${index} } })\n`,
      }),
      {
        'cards.wxml': lines(
          size,
          (at) => `<template name="card${at}"><view class="own card-${at}">{{title}}</view></template>`,
        ),
        'cards.wxss': lines(size, (at) => `.card-${at} { margin: ${at}rpx; }`),
        'titles.js': lines(size, (at) => `exports.title${at} = 'Card ${at}'`),
      },
    ),
}

function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), contents)
  }
  return folder
}

/** Writes an app into `folder`, which must be new or empty, and returns the folder. */
function generate(shape, size, folder) {
  if (!Object.hasOwn(SHAPES, shape))
    throw new Error(`There is no shape "${shape}". The shapes are ${Object.keys(SHAPES).join(', ')}.`)
  if (!Number.isInteger(size) || size < 1) throw new Error('The size must be a whole number above 0.')
  if (fs.existsSync(folder) && fs.readdirSync(folder).length) throw new Error(`${folder} is not empty.`)
  return writeFiles(folder, SHAPES[shape](size))
}

module.exports = { generate, SHAPES, writeFiles }

if (require.main === module) {
  try {
    const [shape, size, folder] = process.argv.slice(2)
    if (!folder) throw new Error(`Usage: synthetic.js <${Object.keys(SHAPES).join('|')}> <size> <folder>`)
    generate(shape, Number(size), folder)
  } catch (error) {
    console.error(error.message)
    process.exitCode = 2
  }
}
