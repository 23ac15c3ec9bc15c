const { describeInBrowser } = require('../support/behaviour')
const { BOTH, notes, notesOfTap, useFixture } = require('../support/built-fixture')

describeInBrowser('fixtures/components, measured and moved', () => {
  const app = useFixture('components')

  const measure = (page, ...args) => page.evaluate((instance, given) => instance.measure(...given), args)

  const played = (canvas, player, width) => [
    `<canvas ${canvas}>.fillRect(0, 0, 1, 1)`,
    `<canvas ${canvas}>.draw()`,
    `<video ${player}>.play()`,
    `<map ${player}>.moveToLocation()`,
    `<canvas ${canvas + 1}>.stroke()`,
    `<view "${width}.0">.clearAnimation()`,
  ]

  test.each(BOTH)("a query sees one template, by the author's ids and classes (%s)", async (side) => {
    const page = await app.open('queries', side)
    expect(await measure(page, '.box')).toEqual([['box', 11, { owner: 'page' }]])
    expect(await measure(page, '#box', 'narrow')).toEqual([['box', 22, { owner: { width: 22 } }]])
    expect(await measure(page, '.box > .cell.odd, .absent', 'wide')).toEqual([['cell-1', 33, { at: 1 }]])
    expect(await measure(page, '.cell')).toEqual([])
    expect((await measure(page, '.panel')).map(([id]) => id)).toEqual(['narrow', 'wide'])
  })

  test('>>> reaches into components', async () => {
    const found = await measure(await app.open('queries'), '#wide >>> .cell')
    expect(found.map(([id, width]) => `${id} ${width}`)).toEqual(['cell-0 33', 'cell-1 33'])
  })

  test.each(BOTH)('a query answers each request in order (%s)', async (side) => {
    const page = await app.open('queries', side)
    await page.scrollPage(120)
    const results = await page.evaluate(
      (instance) =>
        new Promise((resolve) => {
          const query = instance.selectComponent('#wide').createSelectorQuery()
          query.select('.absent').boundingClientRect()
          query.selectViewport().scrollOffset()
          query.select('.list').fields({ size: true, properties: ['scrollY'], computedStyle: ['height'] })
          query.exec(resolve)
        }),
    )
    expect(results).toMatchObject([null, { scrollTop: 120 }, { width: 375, height: '40px', scrollY: true }])
  })

  test.each(BOTH)('intersection observers watch their own component until disconnected (%s)', async (side) => {
    const page = await app.open('queries', side)
    await page.evaluate("['watch', 'watchList'].forEach((name) => page.selectComponent('#wide')[name]())")
    expect(notes(page)).toEqual([])
    await page.scrollPage(5000)
    expect(notes(page)).toEqual(['cell-0 0 1', 'cell-1 1 1'])
    await page.scroll({ selector: 'scroll-view', nth: 1 }, { top: 60 })
    expect(notes(page)).toEqual(['last 0.5'])
    await page.evaluate("page.selectComponent('#wide').observer.disconnect()")
    await page.scrollPage(0)
    expect(notes(page)).toEqual([])
  })

  test.each(BOTH)('contexts and animations find the nodes of their own instance (%s)', async (side) => {
    const page = await app.open('queries', side)
    await page.evaluate("page.selectComponent('#wide').play()")
    expect(page.calls.filter((call) => !call.includes('.animate(')).sort()).toEqual(played(3, 2, 33).sort())
    const animated = page.calls.filter((call) => call.includes('.animate(')).join('')
    expect(animated.match(/<view [^>]*>/g)).toEqual(['<view "33.0">', '<view "33.1">'])
  })

  test.each(BOTH)('all of that, forms and bubbling work 60 levels down (%s)', async (side) => {
    const page = await app.open('deep', side)
    expect((await page.rect('#note')).left).toBe(30)
    expect((await measure(page, '#note')).map(([id, width]) => [id, width])).toEqual([['note', 345]])
    expect(await measure(page, '.box', 'panel')).toEqual([['box', 44, { owner: { width: 44 } }]])
    await page.evaluate("page.selectComponent('#panel').play()")
    expect(page.calls).toEqual(expect.arrayContaining(played(1, 1, 44)))
    await page.evaluate("page.selectComponent('#panel').watch()")
    expect(notes(page)).toEqual(['cell-0 0 1', 'cell-1 1 1'])
    await page.input('#note', 'deep')
    await page.tap('Send')
    expect(await page.evaluate('[page.submitted, page.taps]')).toEqual([{ note: 'deep' }, 1])
  })

  test.each(BOTH)('WXS handlers style nodes, keep state and call back (%s)', async (side) => {
    const page = await app.open('gestures', side)
    notes(page)
    await page.touchMove('Handle', 40)
    expect(notes(page).sort()).toEqual(['report {"offset":40,"side":"left","dragged":true}', 'settle 40'])
    await page.evaluate("page.selectComponent('.drawer').setData({ colour: 'rgb(255, 0, 0)' })")
    expect(await page.style('Sheet', 'margin-left', 'color')).toEqual({
      'margin-left': '40px',
      color: 'rgb(255, 0, 0)',
    })
    expect(await page.style('Handle', 'font-weight', 'font-style')).toEqual({
      'font-weight': '700',
      'font-style': 'normal',
    })
  })

  test.each(BOTH)('a WXS handler stops the event by returning false, and measures (%s)', async (side) => {
    const page = await app.open('gestures', side)
    // The first measurement comes too late, as wxs-measure warns.
    await page.tap('Measure')
    expect(await notesOfTap(page, 'Measure')).toEqual(['report [80,"80px"]'])
  })

  test.each(BOTH)('a change: observer sees the first value and each new one (%s)', async (side) => {
    const page = await app.open('gestures', side)
    expect(notes(page)).toEqual(['report [false,null]'])
    await page.setData({ open: true })
    expect(notes(page)).toEqual(['report [true,false]'])
    expect(await page.style('Sheet', 'margin-left')).toEqual({ 'margin-left': '100px' })
  })
})
