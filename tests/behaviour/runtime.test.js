// The runtime's tree, given the elements that the emitter writes. Nothing here needs a build.
const fs = require('node:fs')
const { parse } = require('@babel/parser')
const { traverseFast } = require('@babel/types')
const table = require('../../src/runtime/parts.json')
const { loadRuntime, react } = require('../support/runtime')

/** Those that read a table of the app's own cannot load without one. */
const PARTS = Object.keys(table).flatMap((file) => /^parts\/(?!app-elements|class-selectors)(.*)/.exec(file)?.[1] ?? [])
const element = react.createElement

function load(parts) {
  const files = ['core/with-weapp', 'core/events', 'core/handlers', 'core/nodes', 'parts/extensions']
  const runtime = loadRuntime(...[...parts.map((part) => `parts/${part}`), ...files].map((file) => `./${file}`))
  const define = (type, options, template, styles) =>
    runtime.withWeapp(options, { type, styles, styleIsolation: type === 'page' ? 'shared' : 'isolated' })(
      class extends react.Component {
        render() {
          return template(this.data)
        }
      },
    )
  /** A page whose template is one element. */
  function show(options, template, styles) {
    const scope = new (define('page', options, template, styles))({}).$scope
    scope.update()
    return { page: scope.instance, node: scope.root.children[0] }
  }
  return { ...runtime, show, component: (...args) => define('component', ...args) }
}

describe("a property whose name is an event's or the host's", () => {
  const { bind, bindCatch, component, drawnProps, show } = load(['components'])
  const Pill = component({ properties: { onChange: String, catchMove: String }, externalClasses: ['on-class'] }, () =>
    element('view', { className: 'on-class' }),
  )

  test('is set apart from the handler of that name', () => {
    const heard = jest.fn()
    const { node } = show({ heard }, () => element(Pill, { 'prop-onChange': 'ON', onChange: bind('heard') }))
    node.scope.instance.triggerEvent('change')
    expect([node.scope.data.onChange, heard.mock.calls.length]).toEqual(['ON', 1])
  })

  test('keeps its default beside a handler', () => {
    const { node } = show({}, () => element(Pill, { onChange: bind('heard') }))
    expect(node.scope.data.onChange).toBe('')
  })

  test('still takes a value that has no prefix', () => {
    const { node } = show({}, () => element(Pill, { onChange: 'ON', catchMove: 'yes' }))
    expect(node.scope.data).toEqual({ onChange: 'ON', catchMove: 'yes' })
  })

  test('leaves the host its catchMove', () => {
    const props = { 'prop-catchMove': 'no', catchMove: true, onTouchMove: bindCatch() }
    const { node } = show({}, () => element(Pill, props))
    expect([node.scope.data.catchMove, drawnProps(node).catchMove]).toEqual(['no', true])
  })

  test.each(['onTouchmove', 'onTouchmoveCapture'])('keeps its default where only the host catches %s', (listener) => {
    const { node } = show({}, () => element(Pill, { catchMove: true, [listener]: bindCatch() }))
    expect([node.scope.data.catchMove, drawnProps(node).catchMove]).toEqual(['', true])
  })

  test.each(['onChange-from', 'prop-onChange-from'])('is set again through %s', (source) => {
    const template = ({ label }) => element(Pill, { 'prop-onChange': label, [source]: 'label' })
    const { page, node } = show({ data: { label: 'ON' } }, template)
    node.scope.instance.setData({ onChange: 'own' })
    page.setData({ other: 1 })
    expect(node.scope.data.onChange).toBe('own')
    page.setData({ label: 'ON' })
    expect(node.scope.data.onChange).toBe('ON')
  })

  test.each(['label', 'fallback'])('is set again through any of its paths, such as %s', (field) => {
    const props = { 'prop-onChange': 'ON', 'onChange-from': ['label', 'fallback'] }
    const { page, node } = show({ data: { label: '', fallback: '' } }, () => element(Pill, props))
    node.scope.instance.setData({ onChange: 'own' })
    page.setData({ other: 1 })
    expect(node.scope.data.onChange).toBe('own')
    page.setData({ [field]: '' })
    expect(node.scope.data.onChange).toBe('ON')
  })

  test('may be an external class', () => {
    const { node } = show({}, () => element(Pill, { 'prop-onClass': 'lit' }), { lit: 'lit_page' })
    expect(drawnProps(node.scope.root.children[0]).className).toBe('lit lit_page')
  })
})

describe('events whose names differ only by a hyphen', () => {
  const { bind, component, show } = load(['components'])
  const Bell = component({}, () => null)

  function heardThrough(template, bellIn) {
    const heard = []
    const note = (name) => (event) => heard.push(`${name} ${event.type}`)
    const { instance } = bellIn(show({ dashed: note('dashed'), camel: note('camel') }, template).node).scope
    for (const type of ['long-ring', 'longRing']) instance.triggerEvent(type, {}, { bubbles: true })
    return heard
  }

  test('each reach their own handler on a component', () => {
    const template = () => element(Bell, { 'on-long-ring': bind('dashed'), 'on-longRing': bind('camel') })
    expect(heardThrough(template, (node) => node)).toEqual(['dashed long-ring', 'camel longRing'])
  })

  test('each reach their own handler on a view around it', () => {
    const props = { 'onCustom-long-ring': bind('dashed'), 'onCustom-longRing': bind('camel') }
    const template = () => element('view', props, element(Bell))
    expect(heardThrough(template, (node) => node.children[0])).toEqual(['dashed long-ring', 'camel longRing'])
  })

  test('both reach a prop in the usual spelling', () => {
    const template = () => element(Bell, { onLongRing: bind('camel') })
    expect(heardThrough(template, (node) => node)).toEqual(['camel long-ring', 'camel longRing'])
  })
})

test.each([
  ['in order', PARTS],
  ['in reverse', PARTS.toReversed()],
])("the parts that edit a host's props agree when they are imported %s", (_, parts) => {
  const { bind, component, drawnProps, extendElements, redraw, show } = load(parts)
  extendElements({ catches: {}, switchesCatchMove: [], selectedData: ['data-state'] })
  const Card = component({}, () => null, { __host: 'host_card' })
  const { node } = show({}, () =>
    element(Card, { className: 'card', 'data-state': 'on', hidden: true, onLongPress: bind('hold') }),
  )
  node.state = { addedClasses: ['dragged'], addedStyle: 'top:1px' }
  redraw(node)
  expect(drawnProps(node)).toMatchObject({
    className: 'card dragged host_card data-state data-state--on',
    st: 'display:none',
    lp: 'eh',
  })
})

test("pages and components have every method in WeChat's typings", () => {
  const typings = require.resolve('miniprogram-api-typings/types/wx/lib.wx.component.d.ts')
  const methods = []
  const file = parse(fs.readFileSync(typings, 'utf8'), {
    sourceType: 'module',
    plugins: [['typescript', { dts: true }]],
  })
  traverseFast(file, ({ type, id, body }) => {
    if (type === 'TSInterfaceDeclaration' && id.name === 'InstanceMethods')
      methods.push(...body.body.map(({ key }) => key.name))
  })
  const { component, show } = load(PARTS)
  const Card = component({}, () => null)
  const { page, node } = show({}, () => element(Card))
  expect(methods).toContain('setPassiveEvent')
  for (const instance of [page, node.scope.instance])
    expect(methods.filter((name) => typeof instance[name] !== 'function')).toEqual([])
})
