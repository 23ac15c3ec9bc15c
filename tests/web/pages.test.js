// Layout, events and controls on the web.
const { describeInBrowser } = require('../support/browser')
const { eventually, useScenarioSite } = require('../support/site')

describeInBrowser('a web build', () => {
  const site = useScenarioSite()

  describe('layout', () => {
    test('rpx follows the width in sheets, media queries and inline styles, and px does not', async () => {
      const phone = await site.open('layout')
      await phone.photograph('layout')
      expect((await phone.box('#fitted')).width).toBe(100)
      for (const width of [375, 300, 900]) {
        await phone.page.setViewportSize({ width, height: 600 })
        const near = (rpx) => expect.closeTo((rpx * width) / 750, 1)
        expect(await phone.box('#sheet')).toMatchObject({ x: near(20), width: near(375), height: 20 })
        expect(await phone.box('#inline')).toMatchObject({ width: near(150), height: 10 })
      }
    })

    test('page and tag selectors, hidden and unknown tags mean what they mean in WeChat', async () => {
      const phone = await site.open('layout')
      expect(await phone.style('wx-page', 'background-color')).toBe('rgb(255, 238, 204)')
      expect(await phone.style('wx-page', 'height')).toBe('667px')
      expect(await phone.style('Sheet', 'color')).toBe('rgb(255, 0, 0)')
      expect(await phone.style('#html', 'display')).toBe('inline')
      expect(await phone.find('#hidden').isVisible()).toBe(false)
      await phone.run(({ page }) => page.setData({ hidden: false }))
      await phone.shows('Hidden')
    })

    test('images load from templates, sheets and inline styles, and keep their modes', async () => {
      const phone = await site.open('layout')
      await phone.shows('Slide 80x40')
      expect((await phone.box('#fixed')).height).toBeCloseTo(50, 1)
      expect(await phone.style('#fitted img', 'object-fit')).toBe('contain')
      expect(await phone.style('#sheet', 'background-image')).toBe('url("http://site.test/images/cup.svg")')
      expect(await phone.style('#inline', 'background-image')).toBe('url("http://site.test/images/leaf.svg")')
    })

    test('a missing image is an event of the image, and no error of the app', async () => {
      const phone = await site.open('layout')
      await eventually(async () => expect(await phone.run(({ page }) => page.data.failure)).toMatch(/absent\.png/))
      expect(await phone.run(({ getApp }) => getApp().globalData.errors)).toEqual([])
    })

    test('rich text keeps its markup and drops its scripts', async () => {
      const phone = await site.open('layout')
      expect(await phone.find('wx-rich-text').innerHTML()).toBe('<b>Bold</b><img src="/images/cup.svg">')
    })

    test("a page's styles end with the page, and return with it", async () => {
      const phone = await site.open('layout')
      await phone.tap('Next')
      await phone.shows('Choose')
      expect(await phone.style('wx-page', 'background-color')).toBe('rgba(0, 0, 0, 0)')
      expect(await phone.style('.goods wx-text', 'color')).toBe('rgb(34, 34, 34)')
      await phone.page.goBack()
      await phone.shows('Sheet')
      expect(await phone.style('Sheet', 'color')).toBe('rgb(255, 0, 0)')
    })

    test('animations, the older canvas and intersection observers reach their nodes', async () => {
      const phone = await site.open('layout')
      await phone.tap('#moved')
      await eventually(async () => expect(await phone.style('#moved', 'opacity')).toBe('0.5'))
      expect(await phone.style('#moved', 'transform')).toBe('matrix(1, 0, 0, 1, 30, 0)')
      const pixel = (canvas) => canvas.getContext('2d').getImageData(5, 5, 1, 1).data.join()
      expect(await phone.find('wx-canvas canvas').evaluate(pixel)).toBe('0,255,0,255')
      expect(await phone.run(({ page }) => page.data.seen)).toBe('')
      await phone.run(({ wx }) => wx.pageScrollTo({ selector: '#end', duration: 0 }))
      await phone.shows('End end')
    })
  })

  describe('events', () => {
    const heard = (phone) => phone.run(({ page }) => page.events.splice(0))
    const names = (events) => events.map(({ type, currentTarget }) => `${type} ${currentTarget.id}`)

    test('a tap has a typed dataset and a position, and bubbles until it is caught', async () => {
      const phone = await site.open('events')
      await phone.photograph('events')
      await phone.find('#typed').tap({ position: { x: 40, y: 12 } })
      await phone.shows('tap outer')
      const [inner, outer] = await heard(phone)
      const typed = { id: 'typed', dataset: { item: { id: 7, tags: ['new'] }, count: 2, isNew: false } }
      expect(inner).toMatchObject({ type: 'tap', target: typed, currentTarget: typed, detail: { x: 40, y: 12 } })
      expect(inner.touches).toMatchObject([{ pageX: 40, clientY: 12 }])
      expect(outer).toMatchObject({ target: typed, currentTarget: { id: 'outer' } })
      await phone.find('#off').tap({ force: true })
      await phone.tap('#caught')
      await phone.shows('tap caught')
      expect(names(await heard(phone))).toEqual(['tap caught'])
    })

    test('a long press is no tap, with a finger or a mouse', async () => {
      const phone = await site.open('events')
      await phone.find('#held').click({ delay: 700 })
      expect(names(await heard(phone))).toEqual(['longpress held'])
      const finger = await phone.press('#held')
      await eventually(async () => expect(names(await heard(phone))).toEqual(['longpress held']))
      await finger.lift()
      await phone.tap('#caught')
      await phone.shows('tap caught')
      expect(names(await heard(phone))).toEqual(['tap caught'])
    })

    test('a drag gives plain lists of touches', async () => {
      const phone = await site.open('events')
      const finger = await phone.press('#dragged')
      await finger.move(60, 0)
      await finger.lift()
      await phone.shows('touchend dragged')
      const [start, move, end, ...rest] = await heard(phone)
      expect(move.touches[0].clientX - start.touches[0].clientX).toBe(60)
      expect(end).toMatchObject({ type: 'touchend', touches: [], changedTouches: [{ pageX: move.touches[0].pageX }] })
      expect(rest).toEqual([])
    })

    test('change and input do not bubble', async () => {
      const phone = await site.open('events')
      await phone.tap('#toggle')
      await phone.find('#field input').pressSequentially('a')
      await phone.shows('input field')
      const events = await heard(phone)
      expect(names(events)).toEqual(['change toggle', 'input field'])
      expect(events.map(({ detail }) => detail.value)).toEqual([true, 'a'])
      expect(await phone.find('#toggle input').isChecked()).toBe(true)
    })

    test("a button that needs WeChat's service reports a failure", async () => {
      const phone = await site.open('events')
      await phone.tap('#phone')
      await phone.shows('getphonenumber phone')
      expect((await heard(phone)).at(-1).detail.errMsg).toMatch(/^getPhoneNumber:fail/)
    })
  })

  describe('controls', () => {
    test('an input keeps what is typed, until the page sets or replaces it', async () => {
      const phone = await site.open('form')
      const name = phone.find('#name input')
      await name.fill('Wang')
      await phone.tap('Tick')
      await phone.shows('Size: Small')
      expect(await name.inputValue()).toBe('Wang')
      await phone.tap('Clear')
      await eventually(async () => expect(await name.inputValue()).toBe(''))
      await phone.find('#code input').pressSequentially('ab')
      expect(await phone.find('#code input').inputValue()).toBe('AB')
    })

    test('a first render keeps its focus and scroll position, and a view shows its hover class', async () => {
      const phone = await site.open('search')
      await eventually(async () => expect(await phone.find('wx-input :focus').count()).toBe(1))
      expect(await phone.find('wx-scroll-view').evaluate(({ scrollTop }) => scrollTop)).toBe(60)
      const color = (value) => eventually(async () => expect(await phone.style('Clear', 'color')).toBe(value))
      const finger = await phone.press('Clear')
      await color('rgb(255, 0, 0)')
      await finger.lift()
      await color('rgb(34, 34, 34)')
    })

    test('a swiper waits for its items, follows a finger round the end, and plays', async () => {
      const phone = await site.open('banner')
      const restsOn = (name, change) =>
        eventually(async () => {
          expect((await phone.box(name)).x).toBe(20)
          expect(await phone.run(({ page }) => page.changes.at(-1))).toEqual(change)
        })
      await phone.run(({ page }) => page.setData({ banners: ['One', 'Two', 'Three'], autoplay: false }))
      await restsOn('One', undefined)
      expect(await phone.find('.wx-swiper-dot').count()).toBe(3)
      const finger = await phone.press('One')
      for (const dx of [30, 180]) await finger.move(dx, 0)
      await phone.photograph('swiper')
      await finger.lift()
      await restsOn('Three', { current: 2, source: 'touch', currentItemId: 'Three' })
      await phone.run(({ page }) => page.setData({ current: 1 }))
      await restsOn('Two', { current: 1, source: '', currentItemId: 'Two' })
      await phone.run(({ page }) => page.setData({ autoplay: true }))
      await eventually(async () => {
        const changes = await phone.run(({ page }) => page.changes.slice(2, 4))
        expect(changes).toMatchObject([2, 0].map((current) => ({ current, source: 'autoplay' })))
      })
    })

    test('a form submits and resets every kind of field', async () => {
      const phone = await site.open('form')
      const submitted = (values) =>
        eventually(async () => {
          await phone.tap('Order')
          expect(JSON.parse(await phone.find('.result').innerText())).toMatchObject(values)
        })
      await phone.find('#note textarea').fill('No\nstraw')
      for (const label of ['Sugar', 'Iced', 'Gift']) await phone.tap(label)
      await phone.tap('Pick a size')
      await phone.page.locator('.weui-picker__action').last().tap()
      const fields = { name: 'Li', code: '', note: 'No\nstraw', extras: ['milk', 'sugar'], heat: 'iced', gift: true }
      await submitted({ ...fields, sweetness: 30, size: 0 })
      await phone.photograph('form')
      await phone.tap('Reset')
      await submitted({ name: '', note: '', extras: [], heat: '', gift: false })
    })
  })
})
