// Proves that verify can fail: each fault is planted in a converted copy of a page, and all are built with real Taro.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { verify } = require('../../dist/src/verify')
const { describeInBrowser, openPage } = require('../support/behaviour')
const { taroize } = require('../support/cli')
const { BUILD_TIMEOUT, buildProject, fixture } = require('../support/taro')

const FAULTS = {
  'lost-catch': ['orders.jsx', "bindCatch('pay')", "bind('pay')"],
  'wrong-class': ['orders.jsx', 'className="paid"', 'className="due"'],
  'halved-size': ['orders.module.css', 'width: 80px; height: 80px', 'width: 80rpx; height: 80rpx'],
  'dropped-branch': ['orders.jsx', "item?.state === 'refunded'", 'false'],
  'unsafe-read': ['orders.jsx', 'str(item?.total)', 'item.sum.total'],
  'lost-long-press': ['gestures.jsx', "onLongPress={bind('note')}", ''],
  'lost-sharing': ['gestures.jsx', 'onShareAppMessage()', 'onShare()'],
}
const pageOf = (fault) => FAULTS[fault][0].split('.')[0]
const routeOf = (fault) => `pages/${fault}/${pageOf(fault)}`
const INTACT = JSON.parse(fs.readFileSync(path.join(fixture('with-data'), 'app.json'), 'utf8')).pages
const IN_VIEW = 'pages/in-view'
/** Each report starts the next observer, so the count needs several of the browser's frames. */
const IN_VIEW_FILES = {
  wxml: '<view class="mark">seen {{count}}</view>',
  js: `Page({
    data: { count: 0 },
    onReady() { this.watch() },
    watch() {
      const observer = this.createIntersectionObserver()
      observer.relativeToViewport().observe('.mark', () => {
        observer.disconnect()
        this.setData({ count: this.data.count + 1 })
        if (this.data.count < 8) this.watch()
      })
    },
  })`,
}

describeInBrowser('a conversion with planted faults', () => {
  let work, native, project

  beforeAll(async () => {
    work = fs.mkdtempSync(path.join(os.tmpdir(), 'taroize-planted-'))
    native = path.join(work, 'native')
    project = path.join(work, 'taro')
    fs.cpSync(fixture('with-data'), native, { recursive: true })
    const pages = (...names) => path.join(native, 'pages', ...names)
    for (const fault in FAULTS) fs.cpSync(pages(pageOf(fault)), pages(fault), { recursive: true })
    for (const [type, text] of Object.entries(IN_VIEW_FILES))
      fs.writeFileSync(path.join(native, `${IN_VIEW}.${type}`), text)
    fs.writeFileSync(
      path.join(native, 'app.json'),
      JSON.stringify({ pages: [...INTACT, IN_VIEW, ...Object.keys(FAULTS).map(routeOf)] }),
    )
    await taroize([native, '-o', project])
    for (const [fault, [name, from, to]] of Object.entries(FAULTS)) {
      const file = path.join(project, 'src/pages', fault, name)
      const source = fs.readFileSync(file, 'utf8')
      if (!source.includes(from)) throw new Error(`${file} no longer holds ${from}`)
      fs.writeFileSync(file, source.replace(from, to))
    }
  }, BUILD_TIMEOUT)
  afterAll(() => fs.rmSync(work, { recursive: true, force: true }))

  /** Builds and verifies once for the tests around it, and returns a look-up of each page's result. */
  function useVerification(target, options) {
    let result
    beforeAll(async () => {
      await buildProject(project, target)
      result = await verify(native, project, { target, ...options })
    }, BUILD_TIMEOUT)
    return (route) => result.pages.find((page) => page.route === route)
  }

  describe('built for WeChat', () => {
    const page = useVerification('weapp')

    test.each(INTACT)('%s, left intact, is the same with every element and handler exercised', (route) => {
      const { status, difference, elements, handlers } = page(route)
      expect({ status, difference: difference && { ...difference, screenshots: undefined } }).toEqual({
        status: 'same',
      })
      expect([elements.exercised, handlers.exercised]).toEqual([elements.total, handlers.total])
    })

    // It stands here to share the build.
    test.each(['original', 'converted'])(
      'a choice outlives a change beside it, until its data is set again: %s',
      async (side) => {
        const app = await openPage(side === 'original' ? native : path.join(project, 'dist/weapp'), 'pages/again/again')
        await app.tap({ selector: 'switch' })
        await app.input({ selector: 'input' }, 'Wu')
        await app.tap({ selector: 'checkbox' })
        await app.tap('Close')
        await app.tap('Count')
        expect(app.text).toBe('[switch true][input Wu|][checkbox true:tea]Count1Restore')
        await app.tap('Restore')
        expect(app.text).toBe('[switch false][input Li|][checkbox false:tea]CloseCount1Restore')
      },
    )

    test.each([
      ['lost-catch', 'calls', '7:3', ['setData', 'tap'], 'setClipboardData'],
      ['wrong-class', 'pixels', '5:3', ['setData'], 'color: rgb(204, 0, 0)'],
      ['halved-size', 'pixels', '3:3', ['setData'], 'size: 40×40'],
      ['dropped-branch', 'text', '6:3', ['setData'], 'Paynow'],
      ['unsafe-read', 'error', undefined, ['setData'], "reading 'total'"],
      ['lost-long-press', 'calls', '1:1', ['longpress'], ''],
      ['lost-sharing', 'calls', undefined, ['pageHook'], 'onShareAppMessage is absent'],
    ])('%s is caught by %s at %s', (fault, kind, line, steps, converted) => {
      const { status, difference } = page(routeOf(fault))
      expect([status, difference.kind]).toEqual(['different', kind])
      expect(difference.place).toBe(line && `${routeOf(fault)}.wxml:${line}`)
      expect(difference.steps.map((step) => step.action.type)).toEqual(steps)
      expect(difference.converted).toContain(converted)
    })
  })

  describe('built for the web', () => {
    const page = useVerification('h5', {
      pages: [...INTACT, IN_VIEW, routeOf('dropped-branch'), routeOf('unsafe-read')],
    })

    test.each([...INTACT, IN_VIEW])('%s, left intact, is the same', (route) => {
      const { status, difference } = page(route)
      expect({ status, difference: difference && { ...difference, screenshots: undefined } }).toEqual({
        status: 'same',
      })
    })

    test('a dropped branch and an error are caught', () => {
      const place = `${routeOf('dropped-branch')}.wxml:6:3`
      expect(page(routeOf('dropped-branch')).difference).toMatchObject({ kind: 'text', place })
      expect(page(routeOf('unsafe-read')).difference).toMatchObject({ kind: 'error' })
    })
  })
})
