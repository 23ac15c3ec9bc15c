const http = require('node:http')
const { describeInBrowser, openPage, writeApp } = require('../support/behaviour')

/** A page whose handler `log` shows each event as a toast. */
const logging = (wxml, files = {}) =>
  openPage(
    writeApp({
      'index.wxml': wxml,
      'index.js': `Page({ log(e) { wx.showToast({ [e.type]: e.type.match(/tap|long|touch/) ? e.currentTarget.id : e.detail }) } })`,
      ...files,
    }),
  )
const toasts = (page) => page.calls.map((call) => JSON.parse(call.slice('showToast('.length, -1)))

describeInBrowser('the host', () => {
  test('taps bubble until they are caught, and a long press takes the place of a tap', async () => {
    const page = await logging(`<view id="outer" bindtap="log">
      <view id="a" bindtap="log">one</view><view id="b" class="b" catchtap="log" bindlongpress="log">two</view></view>`)
    await page.tap('one')
    await page.tap('.b')
    await page.longPress('#b')
    expect(toasts(page)).toEqual([{ tap: 'a' }, { tap: 'outer' }, { tap: 'b' }, { longpress: 'b' }])
    await expect(page.tap('three')).rejects.toThrow('Nothing on the page matches {"text":"three"}')
  })

  test('a form submits its fields, groups and wx://form-field components', async () => {
    const page = await logging(
      `<form bindsubmit="log"><input name="who"/><switch name="on"/><picker name="size" range="{{['S', 'M']}}">size</picker>
        <checkbox-group name="tags"><label><checkbox value="x"/>ex</label><checkbox value="y" checked/></checkbox-group>
        <radio-group name="pay"><radio value="card" checked/><radio id="cash" value="cash"/></radio-group>
        <stars name="stars" value="{{3}}"/><button form-type="submit">Send</button></form>`,
      {
        'index.json': { usingComponents: { stars: './stars' } },
        'stars.wxml': '<input name="unseen"/>',
        'stars.js': `Component({ behaviors: ['wx://form-field'] })`,
      },
    )
    await page.input({ selector: 'input' }, 'Li')
    await page.tap({ selector: 'switch' })
    await page.change('size', '1')
    await page.tap('ex')
    await page.tap('#cash')
    await page.tap('Send')
    expect(toasts(page)).toEqual([
      { submit: { value: { who: 'Li', on: true, size: '1', tags: ['x', 'y'], pay: 'cash', stars: 3 } } },
    ])
  })

  test('input follows model: and the string that a handler returns', async () => {
    const page = await logging('<input id="a" model:value="{{name}}"/>{{name}}<input id="b" bindinput="shout"/>', {
      'index.js': 'Page({ shout: (e) => e.detail.value.toUpperCase() })',
    })
    await page.input('#a', 'li')
    await page.input('#b', 'hey')
    expect(page.text).toBe('[input li|]li[input HEY|]')
  })

  test('WXS handles events and observes properties', async () => {
    const page = await logging(
      `<wxs module="m">module.exports = {
        move: function (e, owner) { e.instance.setStyle({ marginLeft: e.touches[0].pageX + 'px' }); return false },
        end: function (e, owner) { owner.callMethod('done', { id: e.instance.getDataset().id }) },
        watch: function (now, old, owner) { if (now) owner.selectComponent('.box').addClass('red') },
        broken: function () { return missing.field } }</wxs>
      <view bindtouchmove="done"><view class="box" data-id="{{7}}" bindtouchmove="{{m.move}}" bindtouchend="{{off || m.end}}"
        prop="{{on}}" change:prop="{{m.watch}}">box{{m.broken()}}</view></view>`,
      {
        'index.wxss': '.box { width: 200rpx } .red { color: red }',
        'index.js': 'Page({ done(e) { wx.showToast(e) } })',
      },
    )
    await page.touchMove('box', 30)
    await page.setData({ on: true })
    expect(await page.style('box', 'margin-left', 'color')).toEqual({ 'margin-left': '80px', color: 'rgb(255, 0, 0)' })
    expect(await page.rect('.box')).toMatchObject({ left: 80, width: 100 })
    expect([toasts(page), page.errors]).toEqual([[{ id: 7 }], []])
  })

  test('WXS keeps the backslash of an unknown escape', async () => {
    const page = await logging(
      String.raw`<wxs module="m">module.exports.isNumber = function (text) { return getRegExp('^\d+$').test(text) }</wxs>
      {{m.isNumber('12')}} {{m.isNumber('dd')}}`,
    )
    expect(page.text).toBe('truefalse')
  })

  test('the last of two equal attributes wins', async () => {
    const page = await logging(`<input value="a" placeholder value='b'placeholder="c"/>`)
    expect(page.text).toBe('[input b|c]')
  })

  test('promises of the launch run before the page loads', async () => {
    const page = await logging('page', {
      'app.js': `App({ async onLaunch() { await null; wx.showToast({ from: 'app' }) } })`,
      'index.js': `Page({ onLoad() { wx.showToast({ from: 'page' }) } })`,
    })
    expect(toasts(page)).toEqual([{ from: 'app' }, { from: 'page' }])
  })

  test("an owner's class outranks :host, also when the app declares both components", async () => {
    const page = await logging('<outer/>', {
      'app.json': { pages: ['index'], usingComponents: { inner: './inner', outer: './outer' } },
      'index.js': 'Page({})',
      'outer.json': { usingComponents: { inner: './inner' } },
      'outer.wxml': '<inner class="a"/>',
      'outer.wxss': '.a { display: flex }',
      'inner.wxml': 'in',
      'inner.wxss': ':host { display: grid }',
    })
    expect(await page.style('.a', 'display')).toEqual({ display: 'flex' })
  })

  test('shows a picture whose data URL is long', async () => {
    const page = await logging(`<image src="data:image/png;base64,${'A'.repeat(40_000)}"/>`)
    expect([page.text, page.errors]).toEqual([expect.stringMatching(/^\[image \w{6}:/), []])
  })

  test('scrolling reaches scroll-views, page hooks and intersection observers', async () => {
    const page = await logging(
      `<scroll-view scroll-y style="height: 50px" bindscrolltolower="log"><view style="height: 500px">list</view></scroll-view>
      <view style="height: 3000px"/><view class="end">end</view>`,
      {
        'index.js': `Page({
          onReady() {
            this.createIntersectionObserver().relativeToViewport()
              .observe('.end', (r) => wx.showToast({ ratio: r.intersectionRatio }))
          },
          log: (e) => wx.showToast(e.detail), onReachBottom: () => wx.showToast({ bottom: true }) })`,
      },
    )
    await page.scroll('list', { top: 450 })
    await page.scrollPage(5000)
    expect(toasts(page)).toEqual([{ direction: 'bottom' }, { bottom: true }, { ratio: 1 }])
  })

  test('contexts and animations are recorded with the node that they found', async () => {
    const page = await logging(
      '<canvas canvas-id="a"/><canvas canvas-id="b"/><video id="v"/><view class="ball">ball</view>',
      {
        'index.js': `Page({ onReady() {
        wx.createCanvasContext('b').fillRect(0, 0, 1, 2)
        wx.canvasToTempFilePath({ canvasId: 'a', width: 5 }, this)
        wx.createVideoContext('v').play()
        wx.createMapContext('nowhere').moveToLocation()
        this.animate('.ball', [{ opacity: 0 }], 100)
      } })`,
      },
    )
    expect(page.calls).toEqual([
      '<canvas 2>.fillRect(0, 0, 1, 2)',
      '<canvas 1>.canvasToTempFilePath({"width":5})',
      '<video 1>.play()',
      '<nothing>.moveToLocation()',
      '<view "ball">.animate([{"opacity":0}], 100)',
    ])
  })

  test('fires the hooks of the app and the page', async () => {
    const dir = writeApp({
      'app.js': `const say = (title) => () => wx.showToast({ title })
        wx.onThemeChange((e) => wx.showToast({ title: e.theme }))
        App({ onHide: say('hide'), onError: say('error'), onPageNotFound: say('lost'), onUnhandledRejection: say('rejected') })`,
      'index.wxml': 'page',
      'index.js': `Page({ onShareAppMessage: () => ({ title: 'Look' }), onPullDownRefresh() { throw new Error('bad') },
        reject() { Promise.reject(new Error('late')) } })`,
    })
    const page = await openPage(dir)
    await page.appHook('onHide')
    await page.appHook('onThemeChange', { theme: 'dark' })
    await page.pullDown()
    await page.evaluate('page.reject()')
    expect(toasts(page).map((toast) => toast.title)).toEqual(['hide', 'dark', 'error', 'rejected'])
    expect(page.errors).toEqual(['bad', 'late'])
    await page.share()
    expect(page.calls.at(-1)).toBe('onShareAppMessage returned {"title":"Look"}')
    expect(toasts(await openPage(dir, 'gone'))).toEqual([{ title: 'lost' }])
  })

  test('gives a page its query, storage and recorded responses', async () => {
    const dir = writeApp({
      'index.wxml': '{{name}} {{token}}',
      'index.js': `Page({ onLoad({ id }) { wx.request({ url: 'https://shop.example/goods', data: { id },
        success: ({ data }) => this.setData({ name: data.name, token: wx.getStorageSync('token') }) }) } })`,
    })
    const responses = [1, 2].map((id) => ({ url: `/goods?id=${id}`, data: { name: `tea${id}` } }))
    const page = await openPage(dir, 'index?id=2', { responses, storage: { token: 'T' } })
    expect(page.text).toBe('tea2T')
    expect(await page.evaluate('page.data.name')).toBe('tea2')
  })

  test.each([
    ['checkbox', true],
    ['radio', false],
  ])('a %s that its own tap handler sets to %s stays so', async (tag, isOn) => {
    const page = await logging(`<${tag} id="box" checked="{{isOn}}" bindtap="set" />`, {
      'index.js': `Page({ data: { isOn: ${!isOn} }, set() { this.setData({ isOn: ${isOn} }) } })`,
    })
    await page.tap('#box')
    expect(page.text).toContain(`${tag} ${isOn}`)
  })

  test('a catch with no value stops a tap, and one with an empty name does not', async () => {
    const page = await logging(`<view id="a" bindtap="log"><view catchtap>one</view></view>
      <view id="b" bindtap="log"><view catchtap="">two</view></view>`)
    await page.tap('one')
    await page.tap('two')
    expect(toasts(page)).toEqual([{ tap: 'b' }])
  })

  test('logs calls to the cloud, and fails them', async () => {
    const dir = writeApp({
      'index.wxml': '{{failures}}',
      'index.js': `Page({ async onLoad() {
        const db = wx.cloud.database()
        const calls = [wx.cloud.callFunction({ name: 'login' }), db.collection('todos').where({ n: db.command.gt(1) }).get()]
        this.setData({ failures: (await Promise.allSettled(calls)).map(({ reason }) => reason.errMsg) })
      } })`,
    })
    const page = await openPage(dir)
    expect(page.calls).toEqual(['cloud.callFunction({"name":"login"})', 'cloud.collection(todos).where.get()'])
    expect(page.text).toBe('callFunction:fail,get:fail')
  })

  test("Taro's own random number does not change the app's", async () => {
    const files = { 'index.wxml': '', 'taro.js': 'exports.key = Math.random()' }
    const launch = 'App({ onLaunch() { wx.showToast({ title: Math.random() }) } })'
    const callsWith = async (script) => (await openPage(writeApp({ ...files, 'app.js': script }))).calls
    const alone = await callsWith(launch)
    expect([alone.length, await callsWith(`require('./taro.js'); ${launch}`)]).toEqual([1, alone])
  })

  test.each([
    ['less', '@w: 40rpx; .a { .b { width: @w } }'],
    ['scss', '$w: 40rpx; .a { .b { width: $w } }'],
  ])('compiles %s', async (ending, source) => {
    const page = await logging('<view class="a"><view class="b">b</view></view>', { [`index.${ending}`]: source })
    expect(await page.style('.a .b', 'width')).toEqual({ width: '20px' })
  })

  test.each([
    [['less'], '20px'],
    [false, '10px'],
  ])('with the compiler plugins %j, a box is %s wide', async (useCompilerPlugins, width) => {
    const page = await logging('<view class="b">b</view>', {
      'project.config.json': { setting: { useCompilerPlugins } },
      'index.less': '.b { width: 20px }',
      'index.wxss': '.b { width: 10px }',
    })
    expect(await page.style('.b', 'width')).toEqual({ width })
  })

  test('has no network, not even to this machine', async () => {
    const hits = []
    const server = http.createServer((request, response) => response.end(String(hits.push(request.url))))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const address = `http://127.0.0.1:${server.address().port}/`
    const page = await logging('page')
    expect(
      await page.evaluate(
        (_, url) =>
          fetch(url).then(
            () => 'reached',
            () => 'refused',
          ),
        address,
      ),
    ).toBe('refused')
    await page.evaluate((_, url) => void (location.href = url), address).catch(() => {})
    await new Promise((resolve) => setTimeout(resolve, 500))
    server.close()
    expect(hits).toEqual([])
  })
})
