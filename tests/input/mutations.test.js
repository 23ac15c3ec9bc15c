const fs = require('node:fs')
const path = require('node:path')
const { parse } = require('@babel/parser')
const postcss = require('postcss')
const { convert, Refusal } = require('../..')
const { useFolders, writeTree } = require('../support/cli')
const { SEED, seeded } = require('./random')
const { randomWxml, SHARED } = require('./random-wxml')

const folder = useFolders()
const example = (file) => fs.readFileSync(path.join(__dirname, '../../examples/tea-shop', file), 'utf8')

const SCRAPS = [
  ...'<>/"\'`{}[]()\\;:,.=@#*&$!?-\n\0\u2028，😀',
  ...'{{ }} </ /> <!-- --> /* */ // ${ <view> </view> <wxs> </wxs> <template> <slot> <![CDATA[ &#x0; \\u @import url( @media'.split(
    ' ',
  ),
  ...'wx:if wx:else wx:for wx:key wx:for-item is name data model:value bindtap catch: data- class style slot'
    .split(' ')
    .map((name) => ` ${name} `),
  ...'constructor __proto__ toString this await export import require( module.exports return'.split(' '),
]

function mutate(text, { below, pick, either, times }) {
  const once = (before) => {
    const [at, other, length] = [below(before.length), below(before.length), 1 + below(12)]
    const splice = (removed, added) => before.slice(0, at) + added + before.slice(at + removed)
    return either(
      () => splice(length, ''),
      () => splice(0, pick(SCRAPS)),
      () => splice(0, pick(SCRAPS)),
      () => splice(1, pick(SCRAPS)),
      () => before.slice(0, at) + before.slice(at).replace(/[\w-]+/, () => pick(SCRAPS).trim()),
      () => splice(0, before.slice(other, other + 4 * length)),
      () => (below(4) ? before : before.slice(0, at)),
    )
  }
  return times(1 + below(4), () => once).reduce((result, step) => step(result), text)
}

/** What must hold whatever the input: every finding lies in its file, and every generated file parses. */
function faultsOf({ files, diagnostics, sourceTexts }) {
  const misplaced = diagnostics.filter(({ code, file, line, column }) => {
    const text = (sourceTexts[file] ?? '').split('\n')[line - 1]
    return code === 'conversion-failed' || text === undefined || !(column >= 1 && column <= text.length + 2)
  })
  const unparsed = files.flatMap(({ path: name, contents }) => {
    try {
      const options = {
        sourceType: 'unambiguous',
        allowReturnOutsideFunction: true,
        plugins: ['jsx', 'decorators-legacy'],
      }
      if (/^src\/.*\.jsx?$/.test(name)) parse(contents, options)
      if (name.endsWith('.css')) postcss.parse(contents)
      if (name.endsWith('.json')) JSON.parse(contents)
      return []
    } catch (error) {
      return `${name}: ${error.message}\n${contents.split('\n')[(error.loc?.line ?? error.line) - 1]}`
    }
  })
  return [...misplaced, ...unparsed]
}

const SAMPLES = {
  wxml: (random) => (random.below(2) ? randomWxml(random, 2) : example('pages/menu/menu.wxml')),
  wxss: () =>
    `@import "app.wxss";\n@keyframes a { to { top: 0 } }\n#a[data-b="c"] { animation: a; background: url(a.png) }\n${example('pages/menu/menu.wxss')}`,
  js: (random) => example(random.pick(['pages/menu/menu.js', 'components/stepper/stepper.js'])),
  json: () => example('pages/menu/menu.json'),
  wxs: () => example('utils/money.wxs'),
}

test.each(Object.keys(SAMPLES))(`mutated %s files never crash the converter (TAROIZE_SEED=${SEED})`, async (kind) => {
  const random = seeded(SEED)
  const pages = random.times(kind === 'wxml' ? 400 : 150, (index) => `p${index}`)
  const files = { ...SHARED, 'app.json': JSON.stringify({ pages, usingComponents: { box: '/box' } }) }
  for (const page of pages) {
    files[`${page}.wxml`] = kind === 'wxs' ? `<wxs module="m" src="${page}.wxs" />{{m.yuan(1)}}` : '<stepper />'
    files[`${page}.${kind}`] = mutate(SAMPLES[kind](random), random)
  }
  const result = await convert(folder(files))
  expect(faultsOf(result)).toEqual([])
  expect(result.pages).toHaveLength(pages.length)
})

test('config files with a value of the wrong type never crash the converter', async () => {
  const random = seeded(SEED)
  const configs = {
    'project.config.json': {
      miniprogramRoot: './',
      projectname: 'a',
      cloudfunctionRoot: 'cloud',
      packOptions: { ignore: [{ type: 'glob', value: '*.md' }] },
      setting: { useCompilerPlugins: ['less'], packNpmRelationList: [{ packageJsonPath: 'package.json' }] },
    },
    'package.json': { dependencies: { a: '1' } },
    'app.json': {
      pages: ['index'],
      subpackages: [{ root: 'shop', pages: ['index'], entry: 'index.js', plugins: { a: { export: 'index.js' } } }],
      preloadRule: { index: { packages: ['shop'] } },
      tabBar: { custom: true, list: [{ pagePath: 'index', iconPath: 'a.png' }] },
      usingComponents: { box: '/box' },
      resolveAlias: { '@/*': '/*' },
      workers: { path: 'workers' },
      sitemapLocation: 'sitemap.json',
    },
    'index.json': {
      usingComponents: { b: '@/box' },
      componentPlaceholder: { b: 'view' },
      componentGenerics: { c: { default: 'box' } },
    },
  }
  const pathsIn = (value) =>
    Object.keys(typeof value === 'object' ? value : {}).flatMap((key) => [
      [key],
      ...pathsIn(value[key]).map((rest) => [key, ...rest]),
    ])
  const app = folder({
    ...SHARED,
    'index.wxml': '<box /><b /><c />',
    'index.js': "require('a')",
    'shop/index.wxml': '',
  })
  const faults = []
  for (const keys of pathsIn(configs)) {
    for (const wrong of [null, random.pick([0, 7, true, '', '..', [], [null], {}, { a: null }])]) {
      const changed = structuredClone(configs)
      keys.slice(0, -1).reduce((value, key) => value[key], changed)[keys.at(-1)] = wrong
      writeTree(app, Object.fromEntries(Object.entries(changed).map(([name, value]) => [name, JSON.stringify(value)])))
      const found = await convert(app).then(faultsOf, (error) => (error instanceof Refusal ? [] : [error.stack]))
      faults.push(...found.map((fault) => [keys.join(' '), wrong, fault]))
    }
  }
  expect(faults).toEqual([])
})
