// fixtures/hooks, whose pages and components are functions: against its original, and by the same steps on the web.
const fs = require('node:fs')
const path = require('node:path')
const { stateSettersOf } = require('../../dist/src/verify/state-setters')
const { describeInBrowser } = require('../support/behaviour')
const { describeOnBothTargets } = require('../support/both-targets')
const { BOTH, useFixture } = require('../support/built-fixture')

const { pages } = require('../../fixtures/hooks/app.json')

const COSTLY_HOOKS = ['onPageScroll', 'onReachBottom', 'onAddToFavorites', 'onSaveExitState']

describeInBrowser('fixtures/hooks', () => {
  const app = useFixture('hooks')

  test('only the tab bar and the page that is kept are classes', () => {
    const src = path.join(app.project(), 'src')
    const isClass = (file) => fs.readFileSync(path.join(src, file), 'utf8').includes('@withWeapp')
    const own = fs.readdirSync(src, { recursive: true }).filter((file) => /^(?!miniprogram_npm).*\.jsx$/.test(file))
    expect(own.filter(isClass).sort()).toEqual(
      ['custom-tab-bar/index.jsx', 'pages/class-parent/class-parent.jsx'].map(path.normalize),
    )
  })

  test('looks and acts like the original', async () => {
    // The editor needs a page below it.
    const names = pages.map((route) => path.basename(route)).filter((name) => name !== 'editor')
    expect(await app.differences(...names)).toEqual([])
  }, 180_000)

  test('verify gives sets of data to a page with useData, and says when it cannot reach useState', async () => {
    const samples = () => [{ address: 'Beijing', count: 1 }]
    const [home, lists] = await app.compare(['home', 'lists'], { samples, steps: 0 })
    expect([home.difference, home.samples, home.takesNoData]).toEqual([undefined, 1, undefined])
    expect([lists.difference, lists.samples, lists.takesNoData]).toEqual([undefined, 0, true])
  })

  test('verify gives them to useState too, by the names of its setters in the source', async () => {
    const setters = stateSettersOf(app.project(), 'pages/lists/lists')
    const compare = async (plan) => {
      const samples = () => [{ word: 'xyz', tags: ['z'], zero: 5 }]
      return (await app.compare(['lists'], { samples, steps: 0, ...plan }))[0]
    }
    const { difference, samples } = await compare({ setters })
    expect([difference, samples]).toEqual([undefined, 1])
    const swapped = setters.map((name) => ({ setWord: 'setTags', setTags: 'setWord' })[name] ?? name)
    expect((await compare({ setters: swapped })).difference).toBeDefined()
  })

  test.each(BOTH)('a page is pulled down, scrolled and shared (%s)', async (side) => {
    const page = await app.open('feed', side)
    await page.pullDown()
    await page.pullDown()
    await page.scrollPage(40)
    expect(page.text).toContain('pulled2at40')
    await page.tap('Share 8')
    await page.share()
    expect(page.calls.filter((call) => call.startsWith('onShare'))).toEqual([
      'onShareAppMessage returned {"title":"post 8"}',
      'onShareAppMessage returned {"title":"feed"}',
    ])
  })

  test.each(BOTH)("a library's component hears the page scroll (%s)", async (side) => {
    const page = await app.open('vant', side)
    await page.scrollPage(400)
    await page.wait(200)
    expect(page.text).toContain('stucktrue')
  })

  test.each([
    ['lists', []],
    ['feed', ['onPageScroll']],
    ['vant', ['onPageScroll']],
  ])('the page "%s" is registered with the costly hooks %j', async (name, hooks) => {
    const page = await app.open(name)
    expect(await page.evaluate((_, all) => all.filter((hook) => getCurrentPages()[0][hook]), COSTLY_HOOKS)).toEqual(
      hooks,
    )
  })

  test.each(BOTH)('controls keep what the user chose until their data is set (%s)', async (side) => {
    const page = await app.open('controls', side)
    await page.input({ selector: 'input' }, 'tea')
    await page.change({ selector: 'switch' }, true)
    await page.input('#note', 'hot')
    await page.input('#fixed', 'second')
    await page.input('#code', 'A1')
    await page.input('#kept', 'B2')
    await page.change('#large', true)
    for (const target of ['Redraw', 'Send']) await page.tap(target)
    expect(page.text).toContain('withhot,senttea/true/hot/second.computedA1/true/B2.')
    for (const target of ['Clear', 'Send']) await page.tap(target)
    expect(page.text).toContain('sent/false/hot/second.computed/false/B2.')
  })

  test('a node that comes or goes sends none of its siblings again', async () => {
    const page = await app.open('branches')
    await page.evaluate(() => {
      const [native] = getCurrentPages()
      const send = native.setData
      window.sent = []
      native.setData = (patch, done) => {
        window.sent.push(patch)
        send.call(native, patch, done)
      }
    })
    await page.tap('Toggle')
    await page.tap('Toggle')
    const sent = JSON.stringify(await page.evaluate('window.sent'))
    expect(sent).toMatch(/Banner/)
    expect(sent).not.toMatch(/Sibling|phone|Swap|Slotted|Own/)
  })

  describeOnBothTargets('hooks', (running) => {
    const open = (name) => running.open(`pages/${name}/${name}`)
    const expectColors = async (colors) => {
      for (const [target, color] of Object.entries(colors))
        await running.settled(async () =>
          expect([target, await running.color(target)]).toEqual([target, `rgb(${color})`]),
        )
    }

    test('a page sets its tab bar, and another page sets its data and calls its method', async () => {
      await open('home')
      await running.expectText('to nowhere after 0')
      await running.settled(async () => expect(await running.run('document.body.textContent')).toContain('tab home'))
      await running.tap('Edit')
      await running.tap('Save')
      await running.expectText('to not nowhere after 2')
    })

    test.each(['parent', 'class-parent'])('components take properties, slots and classes from "%s"', async (name) => {
      await open(name)
      await running.expectText('6 yuan (4 false 0) 42 123 (3 true 2) 1 (0 true 0)')
      await running.expectText('Title [Body] Foot Head [Inner] end of panel')
      await expectColors({ Title: '200, 0, 200', Head: '200, 0, 200', Body: '0, 0, 255', Foot: '0, 9, 0' })
      await running.tap('21 yuan')
      await running.expectText('heard pick 20 of 2.')
      await running.tap('Body')
      await running.expectText('heard host card.')
      await running.tap('Hide')
      await running.expectText('21 yuan (4 false 0) [Inner] end of panel')
    })

    test("to a class, the target of a tap in a function is that function's host", async () => {
      await open('class-parent')
      await running.tap('71 yuan')
      await running.expectText('heard target price.')
      await running.tap('Given')
      await running.expectText('heard target given.')
    })

    test('classes and inline styles follow the data, and stop where a component is isolated', async () => {
      const [plain, red, green] = ['0, 0, 0', '255, 0, 0', '0, 128, 0']
      await open('looks')
      await expectColors({ Both: '2, 2, 2', 'Not leaked': plain, Choice: green, Guarded: plain, Names: green })
      await expectColors({
        Level: '0, 0, 1',
        Tint: '0, 0, 9',
        Rule: '9, 0, 0',
        Variable: '0, 7, 0',
        Appended: '3, 3, 3',
      })
      await expectColors({ 'Walled global': plain, 'Walled page': plain, 'Walled calm': '0, 99, 99' })
      await expectColors({ 'Open global': red, 'Open page': green, 'Open own': '5, 5, 5' })
      await running.tap('Flip')
      await expectColors({ Choice: red, Guarded: green, Level: '0, 0, 2', Names: red, Tint: plain, Rule: plain })
      await expectColors({ Appended: '4, 4, 4', Lapsed: plain, 'Walled warning': plain, 'Open level-2': '0, 0, 2' })
    })

    test('a field keeps its text through a render, goes into its form, and is cleared by the same value', async () => {
      await open('controls')
      await running.type('tea')
      for (const target of ['Redraw', 'Send']) await running.tap(target)
      await running.expectText('drawn 1 with plain, sent tea/false/plain/first.')
      await running.tap('Clear')
      await running.settled(async () => expect(await running.value()).toBe(''))
    })

    test('groups report their choices, keep them through a render, and reset with their form', async () => {
      await open('choices')
      for (const target of ['lemon', 'large', 'Send']) await running.tap(target)
      await running.expectText('extras milk,lemon, sent milk,lemon/large.')
      for (const target of ['Reset', 'Send']) await running.tap(target)
      await running.expectText('sent /.')
    })

    test('a list may be anything, and any value is text', async () => {
      await open('lists')
      await running.expectText('prices tea=3;cake=5; count 0;1;2; word a;b; rows 0a;1;2b;3c; tags x;y;x;')
      await running.expectText('text false x,y,x 0 false zero .')
      await running.tap('Change')
      await running.expectText('prices count 0; word rows 0c;1b;2d; tags y;y; text true y,y 0 false')
    })

    test('an id is text, even 0', async () => {
      await open('lists')
      await running.tap('Pick 0')
      await running.expectText('picked 01.')
    })

    test('a branch is made anew when it is chosen, and stays when its siblings change', async () => {
      await open('branches')
      await running.type('138')
      await running.tap('Toggle')
      await running.expectText('Banner Row Sibling One Two')
      expect(await running.value()).toBe('138')
      await running.tap('Swap')
      await running.settled(async () => expect(await running.value()).toBe(''))
    })

    test("templates and includes show their data and call their page's methods", async () => {
      await open('templates')
      await running.expectText('tea x2 cake x1 top(left(leaf())right()) chose nothing.')
      await running.tap('cake x1')
      await running.expectText('chose cake.')
    })

    test('a shared template works on a page that lacks its method', async () => {
      await open('receipt')
      await running.tap('total x3')
      await running.expectText('total x3 chose none.')
    })

    test('a page and a component measure their own nodes', async () => {
      await open('queries')
      for (const target of ['Measure', 'Bar 150']) await running.tap(target)
      await running.expectText('found box 200 10:10,20:20. Bar 120 is 0. Bar 150 is 150/75.')
    })

    test("taps bubble out of a library's slot unless they are caught, and the page's class goes in", async () => {
      await open('vant')
      for (const target of ['Pass', 'Catch', '9 yuan']) await running.tap(target)
      await running.expectText('taps passed,outer,caught,price,outer.')
      await expectColors({ Who: '200, 0, 200' })
    })

    test("a library's field, tabs, dialog and toast work", async () => {
      await open('vant')
      await running.type('Li')
      await running.tap('Cakes')
      await running.expectText('Li sees Cakes')
      for (const target of ['Order', 'Yes']) await running.tap(target)
      await running.expectText('Ordered')
    })
  })
})
