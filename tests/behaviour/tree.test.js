const { describeInBrowser } = require('../support/behaviour')
const { BOTH, notes, notesOfTap, textsById, useFixture } = require('../support/built-fixture')

describeInBrowser('fixtures/components, in a tree', () => {
  const app = useFixture('components')
  const call = (page, id, code) => page.evaluate(`page.selectComponent('#${id}').${code}`)

  test('looks and acts like the original', async () => {
    expect(await app.differences('relations', 'slots', 'generics', 'forms', 'deep')).toEqual([])
  })

  test.each(BOTH)('relations link by path and by behavior, in document order (%s)', async (side) => {
    const page = await app.open('relations', side)
    expect(notes(page)).toEqual(['a', 'b', 'z'].flatMap((name) => [`menu linked ${name}`, `${name} linked`]))
    await page.setData({ names: ['c', 'b'] })
    expect(notes(page)).toEqual(['menu linked c', 'c linked'])
    expect(await call(page, 'menu', "names('./dish')")).toBe('a,c,b,z')
    expect(await call(page, 'menu', "names('priced')")).toBe('a,c,b,wrapped,nested,z')
    await page.setData({ names: ['b', 'c'] })
    expect(notes(page)).toEqual(['menu moved one'])
    await page.setData({ names: ['b'] })
    expect(notes(page)).toEqual(['menu unlinked c', 'c unlinked'])
    for (const [id, links] of Object.entries({
      first: [1, 1],
      wrapped: [0, 1],
      nested: [0, 1],
      alone: [0, 0],
      outside: [0, 0],
    })) {
      expect([id, await call(page, id, 'above()')]).toEqual([id, links])
    }
  })

  test.each(BOTH)('triggerEvent travels as far as its options say (%s)', async (side) => {
    const page = await app.open('events', side)
    const ring = async (id, options, path = '') => {
      await call(page, id, `${path}ring(${JSON.stringify(options)})`)
      return notes(page)
    }
    const [bubbles, composed, inner] = [
      { bubbles: true },
      { bubbles: true, composed: true },
      "selectComponent('#inner').",
    ]
    expect(await ring('own', {})).toEqual(['host ring 3 own 2'])
    expect(await ring('own', bubbles)).toEqual(['host ring 3 own 2', 'page above own'])
    expect(await ring('own', { capturePhase: true })).toEqual(['page capture', 'host ring 3 own 2'])
    expect(await ring('frame', bubbles, inner)).toEqual(['frame above'])
    expect(await ring('frame', composed, inner)).toEqual(['frame above', 'page above frame'])
    expect(await ring('slotted', bubbles)).toEqual(['page above slotted'])
    expect(await ring('slotted', composed)).toEqual(['frame above', 'page above slotted'])
    expect(await ring('muffled', bubbles)).toEqual(['ring'])
  })

  test.each(BOTH)('a host hears taps inside it, and events under their exact names (%s)', async (side) => {
    const page = await app.open('events', side)
    expect(await notesOfTap(page, 'Bell')).toEqual(['page tap own'])
    for (const type of ['click', 'long-ring', 'softRing', 'softring', 'hard_ring'])
      await call(page, 'own', `ring({}, '${type}')`)
    expect(notes(page)).toEqual(['click', 'long-ring', 'softRing', 'hard_ring'])
  })

  test('the name of an event may hold a colon, as in the classic engine', async () => {
    const page = await app.open('events')
    await call(page, 'own', "ring({}, 'update:tone')")
    expect(notes(page)).toEqual(['update:tone'])
  })

  test.each(BOTH)('a virtual host hears its own elements and its slotted ones (%s)', async (side) => {
    const page = await app.open('events', side)
    expect(await notesOfTap(page, 'Ghost')).toEqual(['page tap ghost'])
    await page.trigger('Haunted', 'longpress')
    expect(notes(page)).toEqual(['longpress'])
  })

  test("each instance has an id of its own, and its page's", async () => {
    const page = await app.open('events')
    const [[first, firstPage], [second, secondPage]] = [
      await call(page, 'own', 'ids()'),
      await call(page, 'slotted', 'ids()'),
    ]
    expect(first).not.toBe(second)
    expect([firstPage, secondPage]).toEqual([expect.any(Number), firstPage])
  })

  test.each(BOTH)('components are selected within one template (%s)', async (side) => {
    const page = await app.open('events', side)
    const found = await page.evaluate((instance) => {
      const ids = (selector) => instance.selectAllComponents(selector).map(({ id }) => id)
      const frame = instance.selectComponent('#frame')
      return {
        all: ids('.bell'),
        compound: ids('.bell.near, #frame > .bell'),
        none: instance.selectComponent('#inner'),
        owners: [frame.selectComponent('.bell'), instance.selectComponent('#slotted')].map(
          (bell) => bell.selectOwnerComponent().data.title,
        ),
        dataset: instance.selectComponent('#own').dataset,
        is: frame.is,
        exported: instance.selectComponent('#vault'),
      }
    })
    expect(found).toEqual({
      all: ['own', 'slotted', 'muffled'],
      compound: ['own', 'slotted'],
      none: null,
      owners: ['frame', 'page'],
      dataset: { floor: 2 },
      is: 'pages/events/frame',
      exported: { opening: 'nine' },
    })
  })

  test.each(BOTH)('content follows named, dynamic and forwarded slots (%s)', async (side) => {
    const page = await app.open('slots', side)
    expect(await textsById(page)).toEqual({
      named: '(head|bodymore|foot)',
      moving: '(one||)',
      looped: '(||r1r2)',
      block: '(ab||)',
      forwarded: '(one|text|)',
      single: 'allCount 0',
    })
    await page.tap('Count')
    await page.setData({ place: 'footer', word: 'two', rows: ['r2'], open: false })
    expect(await textsById(page)).toMatchObject({
      moving: '(||two)',
      looped: '(||r2)',
      forwarded: '(two|text|)',
      single: '',
    })
    await page.setData({ slotName: 'other', open: true })
    expect(await textsById(page)).toMatchObject({ forwarded: '(|text|)', single: 'allCount 1' })
  })

  test.each(BOTH)('generics, placeholders and components that use each other (%s)', async (side) => {
    const page = await app.open('generics', side)
    await page.tap('c')
    expect(await textsById(page)).toEqual({
      default: '-x-y',
      given: '*x*y',
      'handed-on': '*x*y',
      placeholder: '*late',
      recursive: 'a(b(c)d)',
      picked: 'c',
      'shared-template': '-a1*a2',
    })
  })

  test.each(BOTH)('a form sees into the components that have form behaviors, and no others (%s)', async (side) => {
    const page = await app.open('forms', side)
    await page.tap('Rate')
    await page.input({ selector: 'input', nth: 1 }, 'Hangzhou')
    await page.tap('Send')
    expect(await page.evaluate('page.submitted')).toEqual({ remark: 'none', stars: 5, city: 'Hangzhou' })
  })

  describe('setData', () => {
    /** Which templates run, and how many changes Taro sends to the screen. */
    async function workOf(change) {
      const page = await app.open('renders')
      const counts = () => page.text.match(/(page|row\d|leaf\d)=\d+/g)
      const before = counts()
      await page.evaluate(() => {
        const [native] = getCurrentPages()
        const { setData } = native
        native.sent = []
        native.setData = (data, done) => (native.sent.push(Object.keys(data).length), setData.call(native, data, done))
      })
      await page.evaluate(change)
      const ran = counts().filter((count) => !before.includes(count))
      return { ran: ran.map((count) => count.split('=')[0]), sent: await page.evaluate('getCurrentPages()[0].sent') }
    }

    test('in a component runs no sibling, parent or child', async () => {
      expect(await workOf("page.selectComponent('#row-1').setData({ marked: true })")).toEqual({
        ran: ['row1'],
        sent: [1],
      })
    })

    test('on one item runs only its component', async () => {
      expect(await workOf("page.setData({ 'rows[1].name': 'too' })")).toEqual({ ran: ['page', 'row2'], sent: [2] })
    })

    test("on a host's class or its slotted content runs no component", async () => {
      expect((await workOf("page.setData({ title: 'b', note: 'y' })")).ran).toEqual(['page'])
    })

    test('in a group goes to the screen at once', async () => {
      const { sent } = await workOf((page) =>
        page.groupSetData(() => page.selectAllComponents('.row').forEach((row) => row.setData({ marked: true }))),
      )
      expect(sent).toEqual([2])
    })
  })
})
