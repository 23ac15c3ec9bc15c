// A variant's web build, and typed routes, in a browser.
const path = require('node:path')
const { launchBrowser } = require('../../dist/src/verify/browser')
const { describeInBrowser } = require('../support/browser')
const { readTree, taroize } = require('../support/cli')
const { useConverted } = require('../support/project')
const { eventually, ORIGIN, serve } = require('../support/site')
const { BUILD_TIMEOUT, buildProject } = require('../support/taro')

const GIFT_PAGE = `import { View } from '@tarojs/components'
import { routes } from '@/weapp/routes'

export default function Gift() {
  return (
    <View>
      <View onClick={() => routes.goodsDetail({ id: 'a&b', size: 2 })}>Gifts of {process.env.SHOP}</View>
      <View onClick={() => routes.me()}>Account</View>
    </View>
  )
}
`
const SETTINGS = {
  version: 1,
  appid: 'wx00000000000000aa',
  title: 'Red Grocer',
  constants: { SHOP: 'Red' },
  theme: { colors: { '#2f6b4f': '#cc2200' }, variables: { '--accent': '#00ccff' } },
  extraPages: ['pages/gift/index'],
  omitPages: ['pages/home/home', 'pages/club/club'],
}

describeInBrowser("a variant's web build", () => {
  const converted = useConverted('brands')
  let built, server, browser, page
  const styleOf = (locator, name) =>
    locator.evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name)

  beforeAll(async () => {
    const project = converted({
      'src/pages/gift/index.jsx': GIFT_PAGE,
      'variants/red/assets/images/tab-on.png': 'red icon',
    })
    await taroize(['variant', 'add', 'red', project.root, '--appid', SETTINGS.appid])
    project.write({ 'variants/red/variant.json': JSON.stringify(SETTINGS) })
    await taroize(['routes', project.root])
    await buildProject(project.root, 'h5', { args: ['--mode', 'red'] })
    built = path.join(project.root, 'dist/red/h5')
    server = await serve(built, {})
    browser = await launchBrowser(`http://127.0.0.1:${server.address().port}`)
  }, BUILD_TIMEOUT)
  beforeEach(async () => void (page = await browser.newPage()), 60_000)
  afterAll(async () => {
    await browser?.close()
    server?.closeAllConnections()
    server?.close()
  }, 60_000)

  test('opens at its own first page, with its title, tabs and colours', async () => {
    await page.goto(ORIGIN)
    const heading = page.getByText('Forum posts')
    expect(await styleOf(heading, 'color')).toBe('rgb(204, 34, 0)')
    expect(await styleOf(heading, '--accent')).toBe('#00ccff')
    await eventually(async () => expect(await page.title()).toBe('Red Grocer'))
    const tabs = page.locator('.weui-tabbar__label')
    await eventually(async () => expect(await tabs.allInnerTexts()).toEqual(['Forum', 'Me']))
    const icon = await page
      .locator('.weui-tabbar__icon')
      .first()
      .evaluate(async ({ src }) => (await fetch(src)).text())
    expect(icon).toBe('red icon')
  }, 120_000)

  test('follows typed routes to a page and to a tab', async () => {
    await page.goto(`${ORIGIN}/#/pages/gift/index`)
    await page.getByText('Gifts of Red').click()
    // WeChat leaves the query encoded, too.
    expect(await page.getByText('Goods').innerText()).toBe('Goods a%26b 2')
    await page.goBack()
    await page.getByText('Account').click()
    await eventually(() => expect(page.url()).toBe(`${ORIGIN}/#/pages/me/me`))
  }, 120_000)

  test('holds nothing of the omitted pages or the shared brand', () => {
    const files = Object.entries(readTree(built))
    const traces = files.filter((file) => /2f6b4f|Green Grocer|Members club|Apples|badge\.png/.test(file.join(' ')))
    expect(traces.map(([name]) => name)).toEqual([])
  })
})
