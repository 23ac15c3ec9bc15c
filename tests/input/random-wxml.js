// Writes random WXML, out of what both of WeChat's engines accept and agree on.

const rowsOf = (...ids) => ids.map((id) => ({ id, name: `r${id}`, tags: ['p', 'q'].slice(0, id) }))

/** Some names are also those of generated code. `gone` is never set. */
const DATA = { a: 1, zero: 0, s: 'ab', blank: '', yes: true, no: false, nil: null, list: [1, 2], rows: rowsOf(1, 2) }
Object.assign(DATA, { o: { x: 1, y: { k: 'v' } }, each: 2, styles: 'wide', View: 'red', str: [0], item: 'top' })
const NEXT_DATA = { a: 0, zero: 2, s: '', blank: 'red', yes: false, no: true, nil: { x: 3 }, list: [2, 3, 1] }
Object.assign(NEXT_DATA, { rows: rowsOf(2, 0, 1), o: null, styles: null, item: [] })

const NAMES = [...Object.keys(DATA), 'gone']
const LITERALS = ['0', '1', '2.5', "''", "'x'", "'a b'", "'<'", "'}}'", 'true', 'false', 'null', 'undefined']
const OPERATORS = ['+', '+', '-', '*', '%', '<', '>', '>=', '==', '!=', '===', '!==', '&&', '&&', '||', '||']
const TEXTS = ['a', ' b ', '茶', '\n  c\n  ', ' ', '&lt;', '&amp;', '&nbsp;', '"', "'", '`', '$ ', '}', '>', '/*', '//']
const LISTS = ['list', 'rows', 'o', 's', 'each', 'nil', 'gone', '[a, s]']

/** The files that every random page refers to. */
const SHARED = {
  'app.wxss': '.red { color: red } .wide { padding: 0 9px } .ab { font-weight: bold } .x { border-left: 5px solid }',
  'tools.wxs': 'module.exports = { pair: function (x, y) { return [x, y].join("|") }, seven: 7 }',
  'part.wxml': '<text>{{a}}{{item}}</text>',
  'box.json': '{ "component": true }',
  'box.js': 'Component({ options: { multipleSlots: true }, properties: { label: String, count: Number } })',
  // glass-easel misorders the content of two slots that touch.
  'box.wxml': '<view>[{{label}}:{{count}}<slot name="end" />/<slot />]</view>',
}

function randomWxml({ below, pick, either, maybe, times }, cases) {
  const templates = []
  const nameIn = (scope) => pick(scope.length && below(2) ? scope : NAMES)

  function expression(scope, depth = 2) {
    if (depth === 0) return below(4) ? nameIn(scope) : pick(LITERALS)
    const inner = () => expression(scope, below(depth))
    return either(
      inner,
      inner,
      () => `${nameIn(scope)}.${pick(['x', 'y.k', 'name', 'length', 'tags[0]'])}`,
      () => `${nameIn(scope)}[${inner()}]`,
      () => `!${inner()}`,
      () => `- ${nameIn(scope)}`,
      () => `${nameIn(scope)} ${pick(OPERATORS)} ${inner()}`,
      () => `(${inner()} ${pick(OPERATORS)} ${nameIn(scope)}) ${pick(OPERATORS)} (${inner()})`,
      () => `${inner()} ? ${inner()} : ${inner()}`,
      () => pick([`tools.pair(${inner()}, ${inner()})`, 'tools.seven']),
    )
  }
  const mustache = (scope) => `{{${maybe(' ')}${expression(scope)}${maybe(' ')}}}`
  const text = (scope) => times(1 + below(3), () => (below(2) ? mustache(scope) : pick(TEXTS))).join('')
  const looks = (scope) =>
    maybe(` class="${pick(['red', `wide ${mustache(scope)}`, `{{${expression(scope, 1)} ? 'red' : 'x'}}`])}"`) +
    maybe(` style="margin-left: {{${expression(scope, 1)} ? 8 : 0}}px;${maybe(' color: blue')}"`, 5) +
    maybe(` hidden="${mustache(scope)}"`, 8)

  function element(scope, depth, directives = '') {
    const content = () => nodes(scope, depth - 1)
    const data = () => pick(['...o, s', `a: ${expression(scope, 1)}, list`, 'rows, yes, item', '...rows[0], ...nil'])
    const name = () => pick([pick(templates), `{{no ? '${pick(templates)}' : '${pick(templates)}'}}`])
    const view = () => `<view${directives}${looks(scope)}>${content()}</view>`
    return either(
      view,
      view,
      () => `<text${directives}${looks(scope)}>${text(scope)}</text>`,
      () => `<block${directives}>${content()}</block>`,
      () => `<block${directives}>${content()}</block>`,
      () => (templates.length ? `<template${directives} is="${name()}" data="{{${data()}}}" />` : view()),
      () =>
        `<box${directives} label="x${mustache(scope)}" count="{{${nameIn(scope)}.length}}">${content()}${maybe('<text slot="end">e</text>')}</box>`,
      () => `<block${directives}><include src="part.wxml" /></block>`,
    )
  }

  function chain(scope, depth) {
    const branches = ['if', ...times(below(3), () => 'elif')].map((word) => ` wx:${word}="${mustache(scope)}"`)
    if (below(2)) branches.push(' wx:else')
    return branches.map((directive) => element(scope, depth, directive)).join(pick(['', '\n', '<!-- or -->']))
  }

  function loop(scope, depth) {
    const list = scope.length && !below(3) ? `${scope.at(-2)}.tags` : pick(LISTS)
    const [item, index] = [pick(['item', 'item', 'row', 'a']), pick(['index', 'index', 'at'])]
    const inner = [...scope, item, index]
    const directives = [
      ` wx:for="{{${list}}}"`,
      item === 'item' ? '' : ` wx:for-item="${item}"`,
      index === 'index' ? '' : ` wx:for-index="${index}"`,
      maybe(list === 'rows' ? ' wx:key="id"' : list === 'list' ? ' wx:key="*this"' : '', 1 + below(2)),
      maybe(` wx:if="${mustache(inner)}"`),
    ]
    return element(inner, depth, directives.join(''))
  }

  function nodes(scope, depth) {
    if (depth <= 0) return maybe(text(scope), 1 + Number(!below(8)))
    const node = () => pick([text, element, element, chain, loop, loop])(scope, depth)
    return times(1 + below(2), node).join(pick(['', '\n  ', '<!-- */ -->']))
  }

  const definitions = times(3, (index) => {
    const definition = `<template name="t${index}">${nodes([], 1)}</template>`
    templates.push(`t${index}`)
    return definition
  })
  const sections = times(cases, (index) => `<view>#${index}<view>${nodes([], 1 + below(3))}</view></view>`)
  return `<wxs module="tools" src="tools.wxs" />\n${[...definitions, ...sections].join('\n')}\n`
}

module.exports = { DATA, NEXT_DATA, randomWxml, SHARED }
