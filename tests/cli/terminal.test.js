const { startProgress } = require('../../dist/src/cli/progress')
const { fakeHost, finding, runWith, taroize, useFolders } = require('../support/cli')

const folder = useFolders()
const ESCAPE = '\x1b'
const result = {
  sourceTexts: { 'a.wxml': `<view>\n  你好 <odd ${ESCAPE}[2J/>\n</view>` },
  diagnostics: [finding('unknown-code', 'a.wxml', 2, 6, { params: { code: 'odd', nearest: 'even' } })],
}

test('a finding has its place, code frame and fix, and the next commands follow', async () => {
  const { stdout } = await runWith(result, { output: `${folder()}/my app` })
  expect(stdout).toContain('a.wxml:2:6 warning No diagnostic has the code odd. [unknown-code]')
  expect(stdout).toContain('  > 2 |   你好 <odd \uFFFD[2J/>\n      |        ^\n')
  expect(stdout).toMatch(/Fix: Run[^]*cd ".*my app"\n {2}npm install\n {2}npm run build:weapp/)
})

test.each([
  [{ isTTY: true }, true],
  [{ isTTY: false }, false],
  [{ isTTY: true, env: { NO_COLOR: '1' } }, false],
  [{ isTTY: false, env: { FORCE_COLOR: '1' } }, true],
])('colours with %j: %s', async (host, coloured) => {
  expect((await runWith(result, { output: folder() }, host)).stdout.includes(ESCAPE)).toBe(coloured)
})

test.each([
  [{ LANG: 'zh_CN.UTF-8' }, undefined, '没有代码为 odd'],
  [{ LANG: 'zh_CN.UTF-8', LC_ALL: 'C' }, undefined, 'No diagnostic'],
  [{ LANG: 'zh_CN.UTF-8' }, 'en', 'No diagnostic'],
  [{}, 'zh', '没有代码为 odd'],
])('the language with %j and --lang %s', async (env, lang, text) => {
  expect((await runWith(result, { output: folder(), lang }, { env })).stdout).toContain(text)
})

test('many findings of one cause are cut short, unless --verbose', async () => {
  const diagnostics = Array.from({ length: 50 }, (_, index) => finding('odd', 'a.js', index + 1))
  expect((await runWith({ diagnostics }, { output: folder() })).stdout).toContain('and 47 more of odd')
  expect((await runWith({ diagnostics }, { output: folder(), verbose: true })).stdout).toContain('a.js:50:1')
  expect((await runWith({ diagnostics }, { output: folder(), quiet: true })).stdout).not.toContain('a.js')
})

test('with --format, stdout holds only the document', async () => {
  const { stdout, stderr } = await runWith(result, { output: folder(), format: 'sarif', input: 'apps/shop' })
  expect(JSON.parse(stdout).runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(
    'apps/shop/a.wxml',
  )
  expect(stderr).toContain('warnings: 1')
})

test.each([
  [true, `\r${ESCAPE}[KConverting 2/3 b.js\r${ESCAPE}[K`],
  [false, 'Converting 2/3\n'],
])('progress appears only on a long run (terminal: %s)', (isTTY, text) => {
  const host = fakeHost({ isTTY })
  let time = 0
  const progress = startProgress(host, 'en', () => time)
  progress.update({ done: 1, total: 3, file: 'a.js' })
  time = 20_000
  progress.update({ done: 2, total: 3, file: 'b.js' })
  progress.finish()
  expect(host.stderr.text).toBe(text)
})

test.each([
  [[], 'No input folder'],
  [['app'], 'No output (-o) folder'],
  [['app', '-o'], 'Not enough arguments'],
  [['app', '-o', 'out', '--chekc'], 'Unknown argument: chekc'],
  [['app', 'out'], 'Unknown argument: out'],
  [['app', '-o', 'out', '--targets', 'alipay,ios'], 'not "ios"'],
  [['app', '-o', 'out', '--max-warnings', 'few'], 'whole number'],
  [['app', '-o', 'out', '--check', '--update-baseline'], 'mutually exclusive'],
  [['explain', 'bad-confg'], 'The nearest: bad-config'],
])('wrong usage %j exits 2', async (args, text) => {
  expect(await taroize(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(text) })
})

test.each([
  [['--help'], '--max-warnings'],
  [['--help', '--lang', 'zh'], '输出目录'],
  [['--version'], require('../../package.json').version],
  [['explain'], 'write-failed (error)'],
  [['explain', 'TODO(taroize/write-failed)'], 'Cannot write <file>'],
  [['explain', 'write-failed', '--lang=zh'], '无法写入 <file>'],
])('%j answers', async (args, text) => {
  expect(await taroize(args)).toEqual({ code: 0, stdout: expect.stringContaining(text), stderr: '' })
})
