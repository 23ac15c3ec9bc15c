const fs = require('node:fs')
const path = require('node:path')
const { resolveSettings } = require('../../dist/src/cli/settings')
const { setReportSection } = require('../../dist/src/report/section')
const { finding, readTree, runWith, useFolders, writeTree } = require('../support/cli')

const folder = useFolders()
const files = { 'a.js': 'one\ntwo\nthree\n', 'b.js': 'b', 'logo.png': Buffer.from([0, 255]) }

describe('--check', () => {
  test('ignores installed, built and added files, and sections added to the report', async () => {
    const output = folder()
    await runWith({ files }, { output })
    writeTree(output, { 'node_modules/x/index.js': '', 'dist/app.js': '', 'package-lock.json': '', 'src/mine.js': '' })
    setReportSection(output, { id: 'verify', title: 'Verify', html: '<p>Same</p>' })
    expect(await runWith({ files }, { output, check: true })).toMatchObject({ code: 0 })
    expect((await runWith({ files }, { output })).stdout).not.toContain('Kept')
  })

  test('exits 1 with a diff, and writes nothing', async () => {
    const output = folder()
    await runWith({ files }, { output })
    const before = readTree(output)
    const fresh = { 'a.js': 'one\n2\nthree\n', 'c.js': 'c', 'logo.png': Buffer.from([0, 254]) }
    const { code, stdout } = await runWith({ files: fresh }, { output, check: true })
    expect(code).toBe(1)
    expect(stdout).toContain('+++ a.js\t(fresh conversion)\n@@ -1,3 +1,3 @@\n one\n-two\n+2\n three\n')
    expect(stdout).toContain('  stale b.js\n  changed a.js\n  missing c.js\n  changed logo.png\n')
    expect(readTree(output)).toEqual(before)
  })
})

test.each([
  [{ check: true }, 1, 'missing a.js'],
  [{ dryRun: true }, 0, 'create a.js'],
])('%j does not create the output folder', async (flags, code, text) => {
  const output = path.join(folder(), 'new')
  expect(await runWith({ files }, { output, ...flags })).toMatchObject({ code, stdout: expect.stringContaining(text) })
  expect(fs.existsSync(output)).toBe(false)
})

test.each([
  ['warning', undefined, 0],
  ['warning', 1, 0],
  ['warning', 0, 1],
  ['info', 0, 0],
  ['error', undefined, 1],
])('one %s with --max-warnings %s exits %i', async (severity, maxWarnings, code) => {
  const diagnostics = [finding('odd', 'a.js', 1, 1, { severity })]
  expect((await runWith({ diagnostics }, { output: folder(), maxWarnings })).code).toBe(code)
})

describe('a baseline', () => {
  /** A finding at each `odd` in the text. */
  const app = (text) => ({
    sourceTexts: { 'a.js': text },
    diagnostics: text
      .split('\n')
      .flatMap((line, index) =>
        line.includes('odd') ? finding('odd', 'a.js', index + 1, line.indexOf('odd') + 1) : [],
      ),
  })

  test.each([
    ['survives moved and indented lines', '// new\n\n    odd(2)\r\nif (x) odd(1)', 0, '2 accepted'],
    ['does not accept a new finding in place of an old one', 'odd(1)\nodd(3)', 1, 'a.js:2:1'],
    ['does not accept one more of the same', 'odd(1)\nodd(2)\nodd(2)', 1, 'a.js:3:1'],
    ['tells of findings that are gone', 'odd(1)', 0, 'no longer occur: 1'],
  ])('%s', async (_title, text, code, said) => {
    const settings = { output: folder(), baseline: path.join(folder(), 'baseline.json'), maxWarnings: 0 }
    expect((await runWith(app('odd(1)\nodd(2)'), { ...settings, updateBaseline: true })).code).toBe(0)
    expect(await runWith(app(text), settings)).toMatchObject({ code, stdout: expect.stringContaining(said) })
  })

  test.each(['absent.json', 'other.json'])('refuses %s', async (name) => {
    const baseline = path.join(folder({ 'other.json': '[]' }), name)
    await expect(runWith({}, { output: folder(), baseline })).rejects.toMatchObject({ code: 'bad-baseline' })
  })
})

describe('taroize.config.json', () => {
  test('is found in the input, starts paths from its own folder, and yields to flags', () => {
    const text = '\uFEFF{ "output": "../taro", /* for CI */ "maxWarnings": 3, "targets": ["tt"], }'
    const input = folder({ 'taroize.config.json': text })
    expect(resolveSettings({ input, maxWarnings: 0, targets: undefined })).toMatchObject({
      output: path.join(input, '../taro'),
      maxWarnings: 0,
      targets: ['tt'],
    })
  })

  test.each([
    ['{ "ouptut": "x" }', 'unknown key "ouptut"'],
    ['{ "targets": ["ios"] }', '"targets/0" must be alipay or tt'],
    ['{ "maxWarnings": "3" }', '"maxWarnings" must be integer'],
    ['{\n"lang" }', 'at 2:8'],
  ])('%j is refused', (text, reason) => {
    const config = path.join(folder({ 'my.json': text }), 'my.json')
    expect(() => resolveSettings({ config })).toThrow(reason)
  })
})

test('the output, report included, is the same in every folder and locale', async () => {
  const result = { files, diagnostics: [finding('unknown-code', 'a.js', 1, 1, { params: { code: 'x' } })] }
  const [english, chinese] = [folder(), folder()]
  await runWith(result, { output: english })
  await runWith(result, { output: chinese, input: 'elsewhere' }, { env: { LANG: 'zh_CN.UTF-8' } })
  expect(readTree(chinese)).toEqual(readTree(english))
})
