const fs = require('node:fs')
const path = require('node:path')
const { parse } = require('@babel/parser')
const { default: traverse } = require('@babel/traverse')
const limits = require('../../dist/src/parse/limits')
const { taroize } = require('../support/cli')
const { convertFolder, useApps } = require('../support/input')

const { app, convertApp, folder } = useApps()
const TWO_PAGES = { 'app.json': '{ "pages": ["index", "other"] }', 'other.wxml': '<view>still here</view>' }

/** Each row is a name, the files, and a finding that they must give. */
const locates = (rows) =>
  test.each(rows)('%s', async (_, files, finding) => {
    const { findings, text } = await convertApp({ ...TWO_PAGES, ...files })
    expect(findings.join('\n')).toMatch(finding)
    expect(findings.join()).not.toContain('conversion-failed')
    expect(text('src/index.jsx') ?? text('src/index.tsx')).toContain('export default')
    expect(text('src/other.jsx')).toContain('still here')
  })

describe('a syntax error is located, and costs no other page', () => {
  locates([
    ['script', { 'index.js': 'Page({\n  a: ,\n})' }, 'index.js:2:6 script-syntax'],
    ['app script', { 'app.js': 'App({' }, 'app.js:1:6 script-syntax'],
    ['module', { 'index.js': "require('./a')\nPage({})", 'a.js': 'with (a) {}\nvar 1' }, 'a.js:2:5 script-syntax'],
    ['TypeScript', { 'index.ts': 'let a: = 1' }, 'index.ts:1:8 script-syntax'],
    ['inline WXS', { 'index.wxml': '<wxs module="m">\nvar = 1</wxs>{{m.a}}' }, 'index.wxml:2:5 script-syntax'],
    ['JSON', { 'index.json': '{\n  "a" 1 }' }, 'index.json:2:7 json-syntax'],
    ['tag', { 'index.wxml': '<view>\n<text class="a>b</text>' }, 'index.wxml:2:1 wxml-syntax'],
    ['unclosed tag', { 'index.wxml': '<view>\n<text></view>' }, 'index.wxml:2:1 unclosed-tag'],
    ['expression', { 'index.wxml': '<view>{{a +}}</view>' }, 'index.wxml:1:9 invalid-expression'],
    ['Less', { 'index.less': '.a {\n  top: @none }' }, 'index.less:2:8 preprocessor-error'],
    ['Sass', { 'index.scss': '.a {\n  top: $none }' }, 'index.scss:2:8 preprocessor-error'],
    ['binary file', { 'index.js': Buffer.from('89504e470d0a1a0a0000000d', 'hex') }, 'index.js:2:1 script-syntax'],
  ])
})

describe('a missing file is reported where it is named', () => {
  locates([
    ['page', { 'app.json': '{ "pages": ["index", "other",\n"gone"] }' }, 'app.json:2:1 missing-page'],
    ['module', { 'index.js': "Page({})\nrequire('./gone')" }, 'index.js:2:9 missing-module'],
    ['include', { 'index.wxml': '<include src="gone" />' }, 'index.wxml:1:10 missing-file'],
    ['WXS', { 'index.wxml': '<wxs module="m" src="gone.wxs" />{{m.a()}}' }, 'index.wxml:1:17 missing-file'],
    ['sheet', { 'index.wxss': '\n@import "gone.wxss";' }, 'index.wxss:2:1 missing-file'],
    [
      'component',
      { 'index.json': '{"usingComponents":{"x":"gone"}}', 'index.wxml': '<x />' },
      'index.json:1:25 missing-component',
    ],
  ])
})

describe('a cycle ends', () => {
  locates([
    ['of one include', { 'index.wxml': '<include src="index" />' }, 'index.wxml:1:10 include-cycle'],
    [
      'of includes',
      { 'index.wxml': '<include src="a" />', 'a.wxml': '<include src="b" />', 'b.wxml': '<include src="a" />' },
      'b.wxml:1:10 include-cycle',
    ],
    ['of sheets', { 'index.wxss': '@import "a.wxss";', 'a.wxss': '@import "index.wxss";' }, 'a.wxss:1:1 import-cycle'],
    [
      'of Sass imports',
      { 'index.scss': '@import "a";', 'a.scss': '@import "index";' },
      'a.scss:1:9 preprocessor-error',
    ],
    ['of Less mixins', { 'index.less': '.m(@n) { .m(@n + 1); }\n.a { .m(1); }' }, /^index.less:.* preprocessor-error/],
  ])

  test('of modules, template imports or components, which is no fault', async () => {
    const { findings } = await convertApp({
      'index.js': "require('./a')\nPage({})",
      'a.js': "require('./b')",
      'b.js': "require('./a')",
      'index.wxml': '<import src="t" /><template is="t" /><tree />',
      't.wxml': '<import src="u" /><template name="t"><template wx:if="{{more}}" is="u" /></template>',
      'u.wxml': '<import src="t" /><template name="u"><template is="t" /></template>',
      'app.json': '{ "pages": ["index"], "usingComponents": { "tree": "/tree" } }',
      'tree.wxml': '<tree wx:if="{{more}}" />',
    })
    expect(findings).toEqual([])
  })

  test('of a Sass loop, when its time is up', async () => {
    const limit = jest.replaceProperty(limits, 'MAX_SASS_SECONDS', 0.2)
    const { findings } = await convertApp({ 'index.scss': '@while true { $a: 1 }' }).finally(() => limit.restore())
    expect(findings).toEqual(['index.scss:1:1 preprocessor-error'])
  })
})

describe('limits', () => {
  const nest = (open, inside, close, depth = 5000) => open.repeat(depth) + inside + close.repeat(depth)

  locates([
    ['tags', { 'index.wxml': nest('<view>\n', '', '</view>') }, 'index.wxml:201:1 too-deep'],
    ['expressions', { 'index.wxml': `{{${nest('[', 'a', ']')}}}` }, 'index.wxml:1:3 invalid-expression'],
    ['a long sum', { 'index.wxml': `{{${'a+'.repeat(5000)}a}}` }, 'index.wxml:1:3 invalid-expression'],
    ['style blocks', { 'index.wxss': nest('@media all {\n', '', '}') }, 'index.wxss:201:1 too-deep'],
    ['selectors', { 'index.wxss': `${nest(':not(', '#a', ')')} { top: 0 }` }, 'index.wxss:1:1 invalid-selector'],
    ['a wxs tag that never ends', { 'index.wxml': '<wxs '.repeat(200_000) }, 'index.wxml:1:1 wxml-syntax'],
    ['wxs tags', { 'index.wxml': '<wxs>\n'.repeat(200_000) }, 'index.wxml:201:1 too-deep'],
    ['JSON', { 'index.json': nest('{"a":', '1', '}') }, 'index.json:1:1 json-syntax'],
    ['scripts', { 'index.js': nest('[', '', ']', 50_000) }, 'index.js:1:1 script-syntax'],
  ])

  test.each([
    ['.wxml', (next) => `<include src="${next}" />`],
    ['.wxss', (next) => `@import "${next}";`],
  ])('a chain of more than 100 %s files is refused', async (ending, link) => {
    const files = Array.from({ length: 110 }, (_, at) => [
      `${at ? `f${at}` : 'index'}${ending}`,
      link(`f${at + 1}${ending}`),
    ])
    await expect(convertApp(Object.fromEntries(files))).rejects.toThrow(`f101${ending} is reached through a chain`)
  })

  test('tags convert up to the limit', async () => {
    const { findings, text } = await convertApp({
      'index.wxml': nest('<view wx:if="{{a}}">', 'deepest', '</view>', 200),
    })
    expect(findings).toEqual([])
    expect(text('src/index.jsx')).toContain('deepest')
  })

  test('a source file past 10 MB is refused unread', async () => {
    const input = app({ 'index.js': '' })
    fs.truncateSync(path.join(input, 'index.js'), 2 ** 32)
    const { code, stderr } = await taroize([input, '-o', folder()])
    expect([code, stderr]).toEqual([2, expect.stringContaining('index.js is larger than the limit of 10 MB')])
  })

  test('an asset past 50 MB is left out', async () => {
    const input = app({ 'film.mp4': '' })
    fs.truncateSync(path.join(input, 'film.mp4'), 51 * 2 ** 20)
    const { findings, text } = await convertFolder(input)
    expect([findings, text('src/film.mp4')]).toEqual([['film.mp4:1:1 copy-too-large'], undefined])
  })
})

test('source text stays text in generated code', async () => {
  const texts = [
    '*/ leak() /*',
    '${leak()}',
    '` + leak() + `',
    "' + leak() + '",
    '\\',
    '{leak()}',
    '\u2028leak()',
    '$& $1',
  ]
  const wxml = texts.map(
    (text) =>
      `<!-- ${text} --><view class="${text} {{a}}" style="${text}" data-a="${text}" bindtap="${text}">${text}{{a}}</view>` +
      `<template name="${text}" /><template is="${text}x" /><include src="${text}" /><slot name="${text}" />`,
  )
  const { files, findings } = await convertApp({
    'index.wxml': wxml.join('\n'),
    'index.json': JSON.stringify({ navigationBarTitleText: texts.join() }),
    'app.js': `${texts.join('\n')} (`,
  })
  expect(findings.join()).not.toContain('conversion-failed')
  const names = new Set()
  for (const { contents } of files.filter(({ path: name }) => /^src\/[^/]+\.jsx?$/.test(name))) {
    const tree = parse(contents, { sourceType: 'module', plugins: ['jsx', 'decorators-legacy'] })
    traverse(tree, { Identifier: ({ node }) => void names.add(node.name) })
  }
  expect([names.has('render'), names.has('leak')]).toEqual([true, false])
})

test("the app's code is never run", async () => {
  const mark = path.join(folder(), 'ran')
  const code = `require('fs').writeFileSync(${JSON.stringify(mark)}, '')`
  const { findings } = await convertApp({ 'app.js': code, 'plugin.js': code, 'index.less': '@plugin "plugin";' })
  expect([fs.existsSync(mark), findings]).toEqual([
    false,
    expect.arrayContaining(['index.less:1:9 preprocessor-error']),
  ])
})

test('findings that one decision settles are one warning, which marks every page that has them', async () => {
  const wxml = '<template is="gone" /><template is="gone" /><ad />'
  const output = folder()
  await taroize([app({ ...TWO_PAGES, 'index.wxml': wxml, 'other.wxml': wxml }), '-o', output])
  const { summary, diagnostics } = require(path.join(output, 'taroize-report/report.json'))
  expect(summary).toMatchObject({ findings: { warning: 1, info: 0 }, pages: { review: 2 } })
  expect(diagnostics[0].related).toHaveLength(3)
})
