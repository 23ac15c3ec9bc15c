const { describeInBrowser } = require('../support/behaviour')
const { BOTH, notes, notesOfTap, textsById, useFixture } = require('../support/built-fixture')

describeInBrowser('fixtures/templates, in use', () => {
  const app = useFixture('templates')

  test.each(BOTH)('events are captured, bubble, and stop where they are caught (%s)', async (side) => {
    const page = await app.open('events', side)
    expect(await notesOfTap(page, 'Phases')).toEqual(['outer capture', 'inner capture', 'inner', 'outer'])
    expect(await notesOfTap(page, 'Caught')).toEqual(['outer capture', 'inner'])
    expect(await notesOfTap(page, 'Intercepted')).toEqual(['outer capture', 'inner capture'])
    expect(await notesOfTap(page, 'Exclusive')).toEqual(['inner', 'first'])
  })

  test('a catch that was written with no method still stops the event', async () => {
    expect(await notesOfTap(await app.open('events'), 'Swallowed')).toEqual(['outer capture'])
  })

  test('a catch whose name is empty stops nothing', async () => {
    expect(await notesOfTap(await app.open('events'), 'Let through')).toEqual(['outer capture', 'outer'])
  })

  test('a handler named by data follows it, and an empty name binds nothing', async () => {
    const page = await app.open('events')
    expect(await notesOfTap(page, 'Named')).toEqual(['first'])
    await page.tap('Rebind')
    expect(await notesOfTap(page, 'Named')).toEqual(['second'])
    await page.tap('Rebind')
    expect(await notesOfTap(page, 'Named')).toEqual(['outer'])
  })

  test.each(BOTH)("a handler gets WeChat's event, with marks and a typed dataset (%s)", async (side) => {
    const page = await app.open('events', side)
    await page.tap('Shape')
    const event = await page.evaluate('page.event')
    expect(event).toMatchObject({ type: 'tap', target: { id: 'cell' }, currentTarget: { id: 'row' } })
    expect([event.target.dataset, event.currentTarget.dataset]).toEqual([{ tags: ['a'] }, { count: 1 }])
    expect(event.mark).toEqual({ row: 1, side: 'inner', cellName: 'x' })
    expect(event.detail).toEqual({ x: event.touches[0].pageX, y: event.touches[0].pageY })
    await page.tap('Rebind')
    await page.tap('Shape')
    expect(await page.evaluate('page.event.currentTarget.dataset')).toEqual({ count: null })
  })

  test('longpress takes the place of the tap, and longtap becomes longpress', async () => {
    const page = await app.open('events')
    await page.longPress('Press')
    expect(notes(page)).toEqual(['longpress'])
    await page.longPress('Hold')
    expect(notes(page)).toEqual(['longpress'])
  })

  test('catchtouchmove holds the move, for as long as it names a method', async () => {
    const page = await app.open('events')
    const heard = async (target) => (await page.touchMove(target, 0, 40), [...new Set(notes(page))])
    expect(await heard('Mask')).toEqual(['inner'])
    expect(await heard('Lockable')).toEqual(['inner'])
    await page.tap('Rebind')
    expect(await heard('Lockable')).toEqual(['outer'])
    expect(app.read('base.wxml')).toContain(`catch:touchmove="{{i.holdsMove?'holdMove':''}}"`)
  })

  test.each(BOTH)('events that Taro does not bind arrive, and a caught change stays put (%s)', async (side) => {
    const page = await app.open('events', side)
    expect(await notesOfTap(page, '#field')).toEqual(['touchstart'])
    await page.trigger('#fading', 'transitionend')
    await page.change('#switch')
    expect(notes(page)).toEqual(['transitionend', 'inner'])
  })

  test.each(BOTH)('model: writes back, through a loop too (%s)', async (side) => {
    const page = await app.open('controls', side)
    await page.input('#name', 'Li')
    await page.change('#agreed')
    await page.input({ selector: '.row', nth: 1 }, 'c')
    expect((await textsById(page)).models).toBe('Li|true|c')
  })

  test('a field keeps what was typed until setData sets its value, even to the same', async () => {
    const page = await app.open('controls')
    await page.input('#draft', 'abc')
    await page.tap('Tick')
    expect(page.text).toContain('[input abc|draft]')
    await page.tap('Clear')
    expect(page.text).toContain('[input |draft]')
  })

  test.each(BOTH)('setData undoes a switch, even with the value that it had (%s)', async (side) => {
    const page = await app.open('controls', side)
    await page.change('#locked')
    expect(page.text).toContain('[switch false]Tick')
  })

  test.each(BOTH)('an input handler replaces the text by returning it (%s)', async (side) => {
    const page = await app.open('controls', side)
    for (const typed of ['a1b2', '12c']) {
      await page.input('#digits', typed)
      expect(page.text).toContain('[input 12|digits]')
    }
  })

  test.each(BOTH)('pickers report, and a form submits and resets (%s)', async (side) => {
    const page = await app.open('controls', side)
    await page.change('#size', '1')
    await page.change('#time', [1, 2])
    expect((await textsById(page)).picked).toBe('Large at 1,2')
    await page.input('#remark', 'hot')
    await page.change('#sugar', 70)
    await page.change('#iced')
    for (const label of ['Milk', 'Lemon', 'glass', 'Tick', 'Order']) await page.tap(label)
    expect(await page.evaluate('page.submitted')).toEqual({
      remark: 'hot',
      size: '1',
      sugar: 70,
      iced: true,
      extras: ['milk', 'lemon'],
      cup: 'glass',
    })
    expect(await notesOfTap(page, 'Reset')).toEqual(['reset'])
    for (const label of ['Tick', 'Order']) await page.tap(label)
    expect(await page.evaluate('page.submitted')).toMatchObject({ remark: '', iced: false, extras: [] })
  })

  test.each(BOTH)('a scroll view and a swiper report and obey (%s)', async (side) => {
    const page = await app.open('scrolling', side)
    await page.scroll('.list', { top: 400 })
    expect(notes(page)).toEqual(['scroll 400'])
    expect(await page.count('.row')).toBe(20)
    await page.scroll({ selector: 'scroll-view' }, { left: 0 })
    expect(notes(page)).toEqual(['outer scroll'])
    await page.tap('Jump')
    expect(await page.attribute('.list', 'scroll-into-view')).toBe('row-5')
    expect(await page.count('#row-5')).toBe(1)
    await page.change('#slides', 2)
    expect((await textsById(page)).slide).toBe('2')
  })

  test.each(BOTH)('the page hears scrolling, its end and a pull (%s)', async (side) => {
    const page = await app.open('scrolling', side)
    await page.scrollPage(300)
    await page.pullDown()
    expect(notes(page)).toEqual(['page 300', 'refresh'])
    await page.tap('Skip')
    expect(page.calls).toContain('pageScrollTo(<view "End">)')
    expect(notes(page)).toEqual([expect.stringMatching(/^page \d{4}$/), 'bottom'])
  })

  test.each(BOTH)('an exported animation reaches a view, and a text too (%s)', async (side) => {
    const page = await app.open('scrolling', side)
    await page.tap('Fade')
    const animation = { actions: [{ animates: [{ type: 'opacity', args: [0] }], option: { duration: 200 } }] }
    expect(await page.attribute('Fade', 'animation')).toEqual(animation)
    expect(await page.attribute('away', 'animation')).toEqual(animation)
  })
})
