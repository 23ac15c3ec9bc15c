const { describeInBrowser } = require('../support/behaviour')
const { BOTH, notes, notesOfTap, textsById, useFixture } = require('../support/built-fixture')

describeInBrowser('fixtures/components, as defined', () => {
  const app = useFixture('components')
  const dataOf = (page, id) => page.evaluate(`page.selectComponent('#${id}').data`)
  const setIn = (page, id, data) => page.evaluate(`page.selectComponent('#${id}').setData(${JSON.stringify(data)})`)
  const notesOfSet = async (page, data, id) => {
    notes(page)
    await (id ? setIn(page, id, data) : page.setData(data))
    return notes(page)
  }
  const EMPTY = { text: '', number: 0, flag: false, object: null, list: [], any: null }

  test.each(BOTH)('properties have defaults, and take a bare attribute and any name (%s)', async (side) => {
    const page = await app.open('properties', side)
    expect(await dataOf(page, 'unset')).toMatchObject({ ...EMPTY, preset: 'declared' })
    expect(await dataOf(page, 'bare')).toMatchObject({ text: 'true', number: 1, flag: true, longName: '1' })
    expect(page.text).toContain('krc')
  })

  test.each(BOTH)('a bound value is coerced to the declared type (%s)', async (side) => {
    const page = await app.open('properties', side)
    for (const [given, expected] of [
      [0, { text: '0', flag: false, list: [], either: 0 }],
      [true, { text: 'true', number: 1, either: 1 }],
      [[1], { text: '1', object: [1], list: [1] }],
      [{ a: 1 }, { text: '[object Object]', number: 0, list: [], any: { a: 1 } }],
      ['12', { number: 12, either: '12' }],
      ['12px', { number: 0, object: null }],
      ['false', { flag: true }],
      ['', { flag: false }],
      [null, { ...EMPTY, preset: '' }],
    ]) {
      await page.setData({ given })
      expect({ given, data: await dataOf(page, 'bound') }).toMatchObject({ given, data: expected })
    }
  })

  test.each(BOTH)("a component's changes to its properties stay its own, but for model: (%s)", async (side) => {
    const page = await app.open('properties', side)
    await setIn(page, 'shared', { 'object.cups': 2, text: 5 })
    await page.tap('Add to')
    expect(await dataOf(page, 'shared')).toMatchObject({ object: { cups: 2 }, text: '5' })
    expect(await page.data()).toMatchObject({ order: { cups: 1 }, amount: 2 })
    expect((await textsById(page)).amount).toBe('2')
  })

  test.each(BOTH)('a page made by Component takes properties from its query (%s)', async (side) => {
    expect((await textsById(await app.open('properties?table=4', side))).query).toBe('4,5|nobody')
  })

  test.each(BOTH)('components are made, updated and removed in order (%s)', async (side) => {
    const page = await app.open('lifetimes', side)
    const born = await notesOfSet(page, { shown: true })
    expect(born.slice(0, -2)).toEqual([
      'inner created default',
      'inner observers own',
      'inner changed default own',
      'outer created',
      'outer observers a',
      'inner observers a',
      'inner changed own a',
      'outer attached',
      'inner attached',
    ])
    expect(await notesOfSet(page, { label: 'b' })).toEqual([
      'outer observers b',
      'inner observers b',
      'inner changed a b',
    ])
    expect(await notesOfSet(page, { shown: false })).toEqual(['inner detached', 'outer detached'])
    await page.setData({ names: ['x', 'y'] })
    expect(await notesOfSet(page, { names: ['y', 'x'] })).toContain('inner moved')
  })

  test('a child is ready before its parent, and an error reaches the error lifetime', async () => {
    const page = await app.open('lifetimes')
    expect((await notesOfSet(page, { shown: true })).slice(-2)).toEqual(['inner ready', 'outer ready'])
    await page.tap('Inner')
    expect(page.errors.splice(0)).toEqual(['dropped'])
    expect(notes(page)).toEqual(['inner error dropped'])
  })

  test.each(BOTH)('observers follow paths, lists, ** and pure data (%s)', async (side) => {
    const page = await app.open('observers', side)
    expect(notes(page)).toEqual(['size 1'])
    const set = (data) => notesOfSet(page, data, 'watcher')
    expect(await set({ 'cup.size': 2 })).toEqual(['cup.size 2', 'cup.** 2'])
    expect(await set({ cup: { size: 3 } })).toEqual(['cup', 'cup.size 3', 'cup.** 3'])
    expect(await set({ 'rows[0]': 5 })).toEqual([])
    expect(await set({ 'rows[1]': 6 })).toEqual(['rows[1] 6'])
    expect(await set({ width: 2, height: 3 })).toEqual(['area 6'])
    expect(await set({ _secret: 'new' })).toEqual(['secret new'])
    expect(await set({ size: '4' })).toEqual(['size 4', 'size changed 4'])
    expect(await set({ size: 4 })).toEqual(['size 4'])
    expect(page.text).toBe('Area6[]0')
  })

  test.each(BOTH)("a bound value that is set again wakes observers, but not the property's own (%s)", async (side) => {
    const page = await app.open('observers', side)
    expect(await notesOfSet(page, { other: 1 })).toEqual([])
    expect(await notesOfSet(page, { size: 1 })).toEqual(['size 1'])
  })

  test.each(BOTH)('behaviors merge in order, filter definitions and serve pages (%s)', async (side) => {
    const page = await app.open('behaviors', side)
    expect(notes(page)).toEqual(['base', 'first', 'second', 'own'])
    expect(await dataOf(page, 'mixed')).toEqual({
      from: 'own',
      limit: 9,
      list: ['second'],
      size: 'second',
      settings: { base: 1, first: 1, second: 1, own: 1, shared: 'second' },
    })
    expect(await page.evaluate("page.selectComponent('#mixed').describe()")).toEqual(['second', 'first', true, false])
    await page.tap('Untitled')
    expect(page.text).toBe('Titled2own9')
    await page.share()
    expect(page.calls).toEqual(['onShareAppMessage returned {"title":"Titled"}'])
  })

  test('a behavior that is included twice observes once', async () => {
    const heard = await notesOfSet(await app.open('behaviors'), { from: 'x' }, 'mixed')
    expect(heard).toEqual(['base observes', 'first observes', 'second observes', 'own observes'])
  })

  test.each(BOTH)('a component exists when setData returns, and may update its owner meanwhile (%s)', async (side) => {
    const page = await app.open('updates', side)
    expect(await notesOfTap(page, 'Show')).toEqual(['selected 1'])
    await page.setData({ amount: 20 })
    expect((await textsById(page)).amounts).toBe('9|9')
  })

  test.each(BOTH)('a component may have itself removed, and still call setData (%s)', async (side) => {
    const page = await app.open('updates', side)
    await page.setData({ rows: ['sale', 'late', 'new'] })
    expect(await notesOfTap(page, 'late')).toEqual(['gone late'])
    expect((await textsById(page)).notices).toBe('salenew')
  })

  test.each(BOTH)('the chaining API gives each instance its own closure (%s)', async (side) => {
    const page = await app.open('chaining', side)
    expect(notes(page)).toEqual(['attached 2', 'attached 10'])
    for (const nth of [0, 0, 1]) await page.tap({ text: 'Count', nth })
    expect(page.text).toBe('Count4/8Count10/20')
  })
})
