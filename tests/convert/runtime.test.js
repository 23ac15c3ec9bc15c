const fs = require('node:fs')
const path = require('node:path')
const t = require('@babel/types')
const { build } = require('esbuild')
const { parseScript } = require('../../dist/src/parse/script')
const { withoutFiles } = require('../../scaffold/config/plugins/runtime-parts')
const { allCatches, allTags, unlistedAttributes } = require('../../scaffold/config/plugins/templates/unlisted')
const { usageOf } = require('../support/code-usage')
const table = require('../../src/runtime/parts.json')
const { useApps } = require('../support/small-app')

const { convertApp } = useApps()
const RUNTIME = path.resolve(__dirname, '../../src/runtime')

const statementsOf = (file) =>
  parseScript({ path: `${file}.ts`, text: fs.readFileSync(path.join(RUNTIME, `${file}.ts`), 'utf8') }).file.program.body

/** The statements of a file that load another at run time, each with that `file`. */
const loadsOf = (file) =>
  statementsOf(file)
    .filter(
      ({ source, importKind, exportKind }) => source?.value.startsWith('.') && (importKind ?? exportKind) !== 'type',
    )
    .map((node) => ({ ...node, file: path.posix.join(path.posix.dirname(file), node.source.value) }))

const namesOf = ({ declaration, specifiers }) =>
  declaration ? Object.keys(t.getOuterBindingIdentifiers(declaration)) : specifiers.map(({ exported }) => exported.name)

describe('parts.json', () => {
  const loads = ['index', 'web/apis/index', 'web/elements/drawn'].flatMap(loadsOf)
  const optional = loads.filter(({ file }) => file in table)

  test('lists all that the lists load, but for the core', () => {
    expect(optional.map(({ file }) => file).sort()).toEqual(Object.keys(table).sort())
    expect(loads.map(({ file }) => file).filter((file) => /^(parts|web)\//.test(file) && !(file in table))).toEqual([
      'web/apis/routes',
      'web/apis/system',
    ])
  })

  test.each(optional.filter(({ type }) => type !== 'ImportDeclaration').filter(({ file }) => file !== 'core/handlers'))(
    'has each export of $file',
    (load) => {
      const isValueExport = ({ type, exportKind }) => type === 'ExportNamedDeclaration' && exportKind !== 'type'
      const names = (load.specifiers ? [load] : statementsOf(load.file)).filter(isValueExport).flatMap(namesOf)
      const asTag = (name) => `<${name.replace(/[A-Z]/g, '-$&').toLowerCase()}>`
      const signs = load.file.startsWith('web/elements/') ? names.map(asTag) : names
      expect(table[load.file].filter((sign) => !/\[|\//.test(sign)).sort()).toEqual(signs.sort())
    },
  )

  test('leaves no part out of reach', () => {
    const reached = new Set(['index'])
    for (const file of reached)
      for (const load of loadsOf(file)) if (!load.file.endsWith('.json')) reached.add(load.file)
    const parts = fs.readdirSync(path.join(RUNTIME, 'parts')).map((name) => `parts/${name.split('.')[0]}`)
    expect(parts.filter((part) => !reached.has(part))).toEqual([])
  })
})

describe('a conversion', () => {
  const settingsOf = async (...given) => JSON.parse((await convertApp(...given)).text('config/runtime.json'))

  test('has the whole runtime, whatever the app uses', async () => {
    const { paths } = await convertApp({})
    const files = [...Object.keys(table), 'native-wx.alipay', 'native-wx.tt'].map((file) => `src/weapp/${file}.ts`)
    expect(paths).toEqual(expect.arrayContaining([...files, 'src/weapp/parts.json', 'config/class-selectors.json']))
  })

  test('records only what the build cannot see', async () => {
    const seen = { 'index.js': 'Component({ relations: {} })', 'index.wxml': '<form />' }
    expect(await settingsOf(seen)).toEqual({ version: 1, everything: false, uses: [] })
    expect((await settingsOf({ 'index.wxss': '[class$="-on"] { top: 0 }' })).uses).toEqual(['parts/class-selectors'])
    const showsPage = {
      'index.json': '{ "usingComponents": { "me": "./index" } }',
      'index.wxml': '<me wx:if="{{a}}" />',
    }
    expect((await settingsOf(showsPage)).uses).toEqual(['parts/components'])
    expect((await settingsOf({}, { fullRuntime: true })).everything).toBe(true)
  })
})

const IMPORTS = `import { cloneElement, Component } from 'react'
import { Form, Image, Input, Navigator, ScrollView, View } from '@tarojs/components'
import { bind, bindCatch, withWeapp, wx } from '@/weapp'
`
const usageIn = (code) => usageOf([['src/index.jsx', IMPORTS + code]])

describe('a build', () => {
  const isCore = (file) => file.startsWith('core/') || file === 'parts/app-elements'
  const neededBy = (code, stated = []) =>
    usageIn(code)
      .filesNeeded(table, stated)
      .filter((file) => !isCore(file))

  test.each([
    '// observers, relations, selectComponent, wx.request, <Form>',
    'const request = 1, Slot = 2; export default { animate: request, relation: Slot, observer: 2 }',
    "@withWeapp({}, { type: 'page' }) class Page extends Component {}",
    "document.createElement('form')",
    'bind(data.handler), bind(() => {})',
    'cloneElement(child, { title: 1 })',
  ])('needs nothing for %s', (code) => expect(neededBy(code)).toEqual([]))

  test.each([
    ["page[['selectComponent'][0]]()", ['parts/selectors']],
    ['page.animate?.()', ['parts/contexts']],
    ['page.animate.bind(page)', ['parts/contexts']],
    ["'uploadFile,login'.split(',')", ['web/apis/network']],
    ['@withWeapp({}) class Card extends Component {}', ['parts/components']],
    ['export const decorate = withWeapp', ['parts/components']],
    ["const { Slot } = require('@/weapp')", ['parts/slots']],
    ["export { Using } from '@/weapp'", ['parts/generics']],
    ['<Form />', ['parts/forms', 'web/elements/forms']],
    ['<Input />', ['web/elements/text-field']],
    ['<Input {...{ value: 1 }} {...rest} />', ['parts/controls', 'web/elements/text-field']],
    ['<Image hoverClass="on" />', ['parts/class-props']],
    ['<Image ariaLabelledby="a" />', ['parts/id-references']],
    ['<Card titleClass="on" value-from="a" />', []],
    ['<Card change-size={watch} />', ['parts/wxs-events', 'web/apis/nodes']],
    [
      "import { wxs } from '@/weapp'; const m = wxs({}); bind(m.go)",
      ['parts/wxs', 'parts/wxs-events', 'web/apis/nodes'],
    ],
    [
      "import { Behavior as define } from '@/weapp'; define().init(({ observer }) => observer('a'))",
      ['parts/behaviors', 'parts/chaining', 'parts/components', 'parts/observers'],
    ],
    ['wx[name]()', Object.keys(table).filter((file) => file.startsWith('web/apis/'))],
  ])('%s needs %j', (code, files) => expect(neededBy(code)).toEqual(files))

  test('takes any tag to be in use where the code does not show which', () => {
    const drawn = Object.keys(table).filter((file) => file.startsWith('web/elements/'))
    expect(neededBy("export * from '@tarojs/components'")).toEqual(expect.arrayContaining(['parts/forms', ...drawn]))
  })

  test('counts what config/runtime.json states', () => {
    expect(neededBy('', ['request', 'parts/wxs-events'])).toEqual([
      'parts/wxs-events',
      'web/apis/network',
      'web/apis/nodes',
    ])
  })
})

describe('an app with no `withWeapp`', () => {
  /** The runtime's files in a bundle of the code for WeChat, and the bytes that they take. */
  async function carriedBy(code) {
    const needed = usageOf([['src/index.jsx', code]]).filesNeeded(table, [])
    const dropped = Object.keys(table).filter((file) => !needed.includes(file))
    const index = path.join(RUNTIME, 'index.ts')
    const setup = (bundler) =>
      bundler.onLoad({ filter: /runtime.index\.ts$/ }, () => ({
        contents: withoutFiles(fs.readFileSync(index, 'utf8'), 'index.ts', dropped, table),
        loader: 'ts',
      }))
    const { metafile, outputFiles } = await build({
      stdin: { contents: code, resolveDir: RUNTIME },
      alias: { '@/weapp': index },
      external: ['*/elements.json', '@tarojs/*', 'react', 'react-dom'],
      plugins: [{ name: 'parts', setup }],
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
    })
    return { files: Object.keys(metafile.inputs).join(), bytes: outputFiles[0].contents.length }
  }

  test.each([
    "import { each, str, wx } from '@/weapp'; wx.createSelectorQuery(each, str, rows.map.bind(rows), { observers: 1 })",
    "const { getApp, wx } = require('@/weapp'); wx.pageScrollTo(getApp())",
  ])('carries no element tree for %s', async (code) => {
    const { files, bytes } = await carriedBy(code)
    expect(files).not.toMatch(/core\/(tree|scope|events)|parts\//)
    expect(bytes).toBeLessThan(code.includes('getApp') ? 8000 : 2500)
  })

  test('gets it with its first converted component', async () => {
    const { files } = await carriedBy("import { withWeapp } from '@/weapp'; withWeapp({ relations: {} })")
    for (const file of ['core/tree', 'parts/components', 'parts/relations', 'parts/extensions'])
      expect(files).toContain(file)
  })
})

describe("WeChat's templates get", () => {
  const template = { miniComponents: { view: { bindtap: 'eh', 'hover-class': '' }, input: {} }, componentsAlias: {} }
  const added = (code, tag) => unlistedAttributes(usageIn(code), template, tag)

  test('the attributes and events that Taro lacks, and no prop of the runtime', () => {
    const code = '<View hidden hoverClass="a" data-id="1" slot="s" key="k" onClick={go} onTouchForceChange={go} />'
    expect(added(code, 'view')).toEqual({ hidden: 'i.hidden||false', bindtouchforcechange: 'eh' })
    expect(added(code, 'static-view')).toEqual({ hidden: 'i.hidden||false' })
  })

  test("no listener for a component's event that is heard on a view", () => {
    expect(added('<View onCustomPicked={go} onCustom-long-ring={go} />', 'view')).toEqual({})
  })

  test.each([
    ['<Input placeholder="a" />', true],
    ['<Input maxlength={1} />', false],
    ['<View placeholder="a"><Input /></View>', false],
    ['<Input {...given} />', true],
    ['const Field = Input; <Field />', true],
    ['cloneElement(<Input />, { placeholder: 1 })', true],
    ['cloneElement(<Input />, { value: 1 })', false],
    ["require('@tarojs/components')", true],
  ])("an input's placeholder only if the code may give one: %s", (code, isGiven) => {
    expect(usageIn(code).mayGive('input', 'placeholder')).toBe(isGiven)
  })

  test('those that a spread may hold', () => {
    const code = 'const given = { autoFocus: true, title: 1 }; <Input {...given} />'
    expect(added(code, 'input')).toEqual({ 'auto-focus': 'i.autoFocus' })
  })

  test('other tags, and the host of components', () => {
    const usage = usageIn(
      '<store-product productId="1" onEnterError={go}><Card title="a" onTap={go} /></store-product>',
    )
    expect(allTags(usage, {}, () => false, true)).toEqual({
      'store-product': {
        'product-id': 'productId',
        'bind:entererror': 'eh',
        'bind:enter-error': 'eh',
        'bind:enterError': 'eh',
      },
      'weapp-host': { 'bind:tap': 'eh' },
    })
  })

  test('a variant that catches, only where the platform must', () => {
    const code = `<ScrollView catchMove onClick={bindCatch()}><Navigator><Image onClick={bindCatch()} /></Navigator></ScrollView>`
    expect(allCatches(usageIn(code), {})).toEqual({ image: ['tap'], 'scroll-view': ['touchmove'] })
  })
})
