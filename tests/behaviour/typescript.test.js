const { describeInBrowser } = require('../support/behaviour')
const { useFixture } = require('../support/built-fixture')

describeInBrowser('fixtures/typescript', () => {
  const app = useFixture('typescript')

  test('enums, namespaces, decorators, casts and type-only imports run', async () => {
    const page = await app.open('cart')
    await page.tap('Add')
    expect(page.text).toBe('Add1/9¥3.00')
    expect((await app.open('orders/list')).text).toBe('cake')
  })

  test('Less and both syntaxes of Sass apply, with what they import', async () => {
    const page = await app.open('cart')
    expect(await page.style('Add', 'color', 'margin-left', 'padding-left')).toEqual({
      color: 'rgb(10, 20, 30)',
      'margin-left': '12px',
      'padding-left': '4px',
    })
    expect(await page.style('¥', 'color', 'font-weight')).toEqual({ color: 'rgb(200, 0, 0)', 'font-weight': '700' })
    expect(await (await app.open('themes')).style('Step 2', 'margin-left')).toEqual({ 'margin-left': '10px' })
  })

  test('the config and the files that it names are carried over', () => {
    const config = JSON.parse(app.read('app.json'))
    expect(config).toMatchObject({
      subPackages: [{ root: 'orders', name: 'history', pages: ['list'] }],
      preloadRule: { 'pages/cart/cart': { packages: ['history'] } },
      window: { navigationBarBackgroundColor: '@bar' },
      tabBar: { list: [{ iconPath: 'icons/cart.png', selectedIconPath: 'icons/chosen.png' }, { iconPath: '@icon' }] },
      themeLocation: 'theme.json',
      workers: 'workers',
    })
    const files = [
      'icons/cart.png',
      'icons/chosen.png',
      'icons/dark.png',
      'fonts/icons.woff',
      'theme.json',
      'sitemap.json',
    ]
    expect(files.filter((file) => !app.has(file))).toEqual([])
  })

  test('workers ship as they are, for WeChat to compile', () => {
    expect(app.read('workers/sum.ts')).toContain("import { add } from './maths'")
    expect(app.read('workers/maths.js')).toBe('exports.add = (a, b) => a + b\n')
    expect(JSON.parse(app.read('project.config.json')).setting.useCompilerPlugins).toContain('typescript')
  })
})
