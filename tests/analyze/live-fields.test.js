const { findLiveFields } = require('../../dist/src/analyze/live-fields')
const { useModels } = require('../support/model')
const { useApps } = require('../support/small-app')

const read = useModels()
const { convertApp } = useApps()
const component = (options) => `Component({ properties: { v: null, w: null, other: null }, ${options} })`

async function expectLive(source, expected) {
  const { models, unit } = await read(source)
  const live = findLiveFields(models, unit)
  expect(['v', 'w', 'other'].filter((name) => live.has(name)).join(' ')).toBe(expected)
}

test.each([
  ['ready() { const patch = { v: 1 }; this.setData(patch) }', 'v'],
  ["ready() { this.setData({ 'v.a': 1, [`w[${n}]`]: 2 }) }", 'v w'],
  ["observers: { 'v.**, w.a'() {} }", 'v w'],
  ["observers: { '**'() {} }", 'v w other'],
  ['ready() { child.setData({ v: 1 }) }', ''],
  ['ready() { this.setData(getApp().state) }', 'v w other'],
  ["ready() { this.setData({ ['o' + n]: 1 }) }", 'other'],
  ['ready() { this.set({ w: 1 }) }, methods: { set(patch) { this.setData(patch) } }', 'w'],
  ['ready() { this.updateData({ w: 1 }) }', 'w'],
])('%s', (options, expected) => expectLive(component(options), expected))

test.each([
  ['wrap({ watch: { v() {} }, props: { w: String }, mounted() { this.setData({ other: 1 }) } })', 'v other'],
  ['export default class extends Base { constructor() { super(); this.observers = { v() {} } } }', 'v'],
  ["export default class extends Base { key = 'w'; set() { this.setData({ [this.key]: 1 }) } }", 'w'],
  ["Component().observer('v', () => {}).register()", 'v'],
])('%s', expectLive)

test('a helper that is given the instance counts', () =>
  expectLive(
    {
      'index.js': component("ready() { require('./reset')(this) }"),
      'reset.js': 'module.exports = (host) => host.setData({ w: 0 })',
    },
    'w',
  ))

test("a two-way binding in the component's template counts", () =>
  expectLive({ 'index.js': component(''), 'index.wxml': '<view><input model:value="{{v}}" /></view>' }, 'v'))

test('a computed value names its data only for a property that the component sets', async () => {
  const { text } = await convertApp({
    'index.json': '{ "usingComponents": { "child": "./child" } }',
    'index.wxml': '<child v="{{a || b.c}}" w="{{a + 1}}" />',
    'child.json': '{ "component": true }',
    'child.wxml': '',
    'child.js': component('observers: { w() {} }, ready() { this.setData({ v: 1 }) }'),
  })
  expect(text('src/index.jsx').match(/\w+-from=("\w+"|{.*?})/g)).toEqual(["v-from={['a', 'b.c']}"])
})

test('only a live property is told where its data comes from', async () => {
  const { text } = await convertApp({
    'index.json': '{ "usingComponents": { "child": "./child" } }',
    'index.wxml': '<child v="{{a}}" w="{{b}}" />',
    'child.json': '{ "component": true }',
    'child.wxml': '',
    'child.js': component('ready() { const patch = { v: 1 }; this.setData(patch) }'),
  })
  expect(text('src/index.jsx').match(/\w+-from="\w+"/g)).toEqual(['v-from="a"'])
})
