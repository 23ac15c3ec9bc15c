// The same four stories on both targets.
const { describeInBrowser } = require('../support/behaviour')
const { BOTH, useFixture } = require('../support/built-fixture')
const { eventually, useScenarioSite } = require('../support/site')

describeInBrowser('on WeChat', () => {
  const app = useFixture('scenarios')

  test.each(BOTH)('%s: a grouped list jumps, follows the scroll and previews an image', async (side) => {
    const page = await app.open('menu', side)
    await page.tap({ selector: '.link', nth: 2 })
    expect(await page.attribute('.list', 'scroll-into-view')).toBe('group-2')
    await page.scroll('.list', { top: 500 })
    expect(page.text).toMatch(/^BlackGreen/)
    await page.tap({ selector: 'image', nth: 1 })
    expect(page.calls).toEqual([
      'previewImage({"current":"/images/cup.svg","urls":["/images/leaf.svg","/images/cup.svg"]})',
    ])
    expect(page.errors).toEqual([])
  })

  test.each(BOTH)('%s: holding records, and the result is uploaded and played', async (side) => {
    const page = await app.open('recorder', side)
    expect(page.text).toBe('Readywxfile://usrHoldtorecord')
    // The harness has no microphone. This is the manager that the page keeps.
    await page.evaluate((self) => {
      self.recorder.start = ({ format }) => (self.format = format)
      self.recorder.stop = () => self.keep({ tempFilePath: `wxfile://tmp/a.${self.format}` })
      self.player.play = () => self.setData({ status: `Playing ${self.player.src}` })
    })
    await page.longPress('.hold')
    expect(page.calls).toEqual([
      'uploadFile({"filePath":"wxfile://tmp/a.mp3","formData":{"kind":"memo"},"name":"voice","url":"https://api.example.com/voice"})',
    ])
    await page.tap('Play')
    expect(page.text).toContain('Playingwxfile://tmp/a.mp3')
    expect(page.errors).toEqual([])
  })

  test.each(BOTH)('%s: a global toast shows, and a route hides it', async (side) => {
    const page = await app.open('toast', side)
    await page.tap('Save')
    expect(page.text).toBe('SaveLeaveSaved')
    await page.appHook('onAppRoute', { path: 'shop/detail/detail', openType: 'navigateTo' })
    expect(page.text).toBe('SaveLeave')
  })

  test.each(BOTH)('%s: each chart draws on its own canvas', async (side) => {
    const page = await app.open('chart', side)
    const bars = () => page.calls.splice(0).flatMap((call) => /fillRect\((.*)\)/.exec(call)?.[1] ?? [])
    expect(bars()).toEqual(['0, 0, 96, 100', '100, 50, 96, 50', '0, 50, 96, 50', '100, 0, 96, 100'])
    await page.tap('Grow')
    expect(bars()).toEqual(['0, 0, 96, 100', '100, 0, 96, 100'])
  })

  test('the four pages do not differ from the original', async () => {
    expect(await app.differences('menu', 'recorder', 'toast', 'chart')).toEqual([])
  })

  test('the build holds nothing of the web runtime', () => {
    const built = ['app.js', 'common.js', 'vendors.js', 'taro.js', 'app.wxss'].filter(app.has).map(app.read).join()
    expect(built).toContain('keeps updating itself')
    expect(built.match(/not supported on this platform|wx-page|taro-image-core|weapp-vh/g)).toBeNull()
    expect(app.has('weapp')).toBe(false)
  })
})

describeInBrowser('on the web', () => {
  const uploads = []
  const site = useScenarioSite({
    '/voice': ({ body }, response) => response.end(JSON.stringify({ id: uploads.push(body) })),
  })

  test('a grouped list jumps, follows the scroll and previews an image', async () => {
    const phone = await site.open('menu')
    const heading = (text) => eventually(async () => expect(await phone.find('.heading').innerText()).toBe(text))
    await phone.find('.link').nth(2).tap()
    await heading('Oolong')
    expect((await phone.box('#group-2')).y).toBeCloseTo((await phone.box('.list')).y, 0)
    await phone.find('.list').evaluate((list) => (list.scrollTop = 500))
    await heading('Black')
    await phone.photograph('menu')
    await phone.find('#group-1 taro-image-core').nth(1).tap()
    const preview = phone.page.locator('.preview-image .swiper-slide-active img')
    await eventually(async () => expect(await preview.getAttribute('src')).toBe('/images/cup.svg'))
    await phone.photograph('preview')
  })

  test('the recorder fails cleanly, and the report says so', async () => {
    const phone = await site.open('recorder')
    await phone.shows('wxfile://usr')
    await phone.tap('.hold')
    await phone.shows('Hold the button')
    const finger = await phone.press('.hold')
    await phone.shows('start:fail not supported on this platform')
    await finger.lift()
    await phone.photograph('recorder')
    expect(await phone.run(({ page }) => page.data)).toMatchObject({
      status: expect.stringMatching(/^start:fail/),
      recording: false,
      file: '',
    })
    expect(site.conversion().diagnostics).toContainEqual(
      expect.objectContaining({ code: 'web-recorder', file: 'pages/recorder/recorder.js', line: 4 }),
    )
  })

  test('a sound from elsewhere is uploaded and played', async () => {
    const phone = await site.open('recorder')
    await phone.run(({ page, wx }) => {
      const size = 8000
      const words = (...values) => new Uint32Array(values)
      const wave = ['RIFF', words(size + 36), 'WAVEfmt ', words(16, 0x10001, 8000, 8000, 0x80001), 'data', words(size)]
      const file = new Blob([...wave, new Uint8Array(size).fill(128)], { type: 'audio/wav' })
      const { uploadFile } = wx
      wx.uploadFile = (options) => uploadFile({ ...options, url: '/voice' })
      page.keep({ tempFilePath: URL.createObjectURL(file) })
    })
    await phone.shows('Uploaded 1')
    expect(uploads[0]).toMatch(/name="kind"\s+memo[^]*name="voice"; filename="file.wav"[^]*RIFF/)
    await phone.tap('Play')
    await phone.shows('Playing')
  })

  test('a global toast shows, and a route hides it', async () => {
    const phone = await site.open('toast')
    await phone.tap('Save')
    await phone.shows('Saved')
    await phone.photograph('toast')
    await phone.tap('Leave')
    await phone.tap('Choose')
    await phone.shows('Leave')
    expect(await phone.find('.toast').count()).toBe(0)
  })

  test('each chart draws on its own canvas', async () => {
    const phone = await site.open('chart')
    const topRows = () =>
      phone.find('wx-canvas canvas').evaluateAll((canvases) => {
        const colorAt = (canvas, x) => canvas.getContext('2d').getImageData(x, 10, 1, 1).data.join()
        return canvases.flatMap((canvas) => [colorAt(canvas, 50), colorAt(canvas, 150)])
      })
    const [red, blue, none] = ['255,0,0,255', '0,0,255,255', '0,0,0,0']
    await eventually(async () => expect(await topRows()).toEqual([red, none, none, blue]))
    await phone.photograph('chart')
    await phone.tap('Grow')
    await eventually(async () => expect(await topRows()).toEqual([red, red, none, blue]))
  })
})
