// Each page of this fixture is a fault that a real app showed, reduced.
const { describeInBrowser } = require('../support/behaviour')
const { BOTH, notesOfTap, textsById, useFixture } = require('../support/built-fixture')

describeInBrowser('faults that real apps showed', () => {
  const app = useFixture('from-real-apps')

  test.each(BOTH)('a page loads before due promises, and is ready after due timers: %s', async (side) => {
    const { trace } = await textsById(await app.open('order', side))
    expect(trace).toBe('load, show, promise, timer, shown, component ready, page ready')
  })

  test.each(BOTH)('a caught tap does not reach the navigator around it: %s', async (side) => {
    const page = await app.open('caught', side)
    const notes = []
    for (const text of ['Direct', 'Template', 'Component', 'Host', 'Slotted'])
      notes.push(...(await notesOfTap(page, text)))
    expect(notes).toEqual(['like direct', 'like in-template', 'like inside', 'like host', 'like slotted'])
    expect(page.route).toBe('pages/caught/caught')
  })

  test('a catch whose handler has become empty lets the tap through', async () => {
    const page = await app.open('caught')
    await page.tap('Switched')
    expect(page.route).toBe('pages/caught/caught')
    await page.tap('Switched')
    expect(page.route).toBe('pages/order/order')
  })

  test.each(BOTH)('a host keeps its class beside a property named className: %s', async (side) => {
    const page = await app.open('hosts', side)
    expect(page.text).toMatch(/^given/)
    expect((await page.rect('#box')).width).toBe(120)
  })

  test('a lone optional type and a dash at the end of an attribute name are accepted', async () => {
    const page = await app.open('hosts')
    expect([page.text, page.errors]).toEqual(['given08px', []])
  })

  test('WXS keeps the backslash of an unknown escape, and the last of two attributes wins', async () => {
    expect(await textsById(await app.open('lenient'))).toEqual({ last: '44px' })
  })

  test.each(BOTH)('the tab bar is there in the first onShow: %s', async (side) => {
    const page = await app.open('tab', side)
    expect([page.text, page.errors]).toEqual(['Page,first', []])
  })

  test.each(BOTH)("a behavior's observer sees a bound field set to the same value: %s", async (side) => {
    const page = await app.open('set-again', side)
    const notes = []
    for (const text of ['Open', 'Other', 'Open']) notes.push(await notesOfTap(page, text))
    expect(notes).toEqual([['flash'], [], ['flash']])
  })

  test.each(BOTH)('a drag goes on when it begins to catch moves: %s', async (side) => {
    const page = await app.open('late', side)
    await page.touchMove('Drag', -40)
    expect((await textsById(page)).moves).toBe('4')
  })

  test.each(BOTH)('an observer sees content whose slot is shown later: %s', async (side) => {
    const page = await app.open('late', side)
    expect((await textsById(page)).seen).toBe('unseen')
    await page.tap('Open')
    expect((await textsById(page)).seen).toBe('seen')
  })

  test('a move is caught natively on any tag', () => {
    expect(app.read('base.wxml')).toMatch(/wx:if="\{\{i\.catchtouchmove\}\}">\s*<scroll-view [^>]*catchtouchmove="eh"/)
  })
})
