const fs = require('node:fs')
const path = require('node:path')
const { readTree, runWith, useFolders, writeTree } = require('../support/cli')

const folder = useFolders()
const project = (output) => readTree(output, (name) => !/^(\.taroize|taroize-report)/.test(name))
const FIRST = { 'a.js': 'a1\n', 'src/b.js': 'b1\n', 'src/old/c.js': 'c1\n' }
const SECOND = { 'a.js': 'a2\n', 'src/b.js': 'b1\n', 'src/new/d.js': 'd2\n' }

async function converted(edits = {}) {
  const output = folder()
  await runWith({ files: FIRST }, { output })
  return writeTree(output, edits)
}

test('a second run updates, removes what is stale and leaves the rest untouched', async () => {
  const output = await converted()
  const { ino } = fs.statSync(path.join(output, 'src/b.js'))
  const { code, stdout } = await runWith({ files: SECOND }, { output })
  expect(code).toBe(0)
  expect(stdout).toContain('1 files created, 1 updated, 1 removed, 1 unchanged')
  expect(project(output)).toEqual(SECOND)
  expect(fs.existsSync(path.join(output, 'src/old'))).toBe(false)
  expect(fs.statSync(path.join(output, 'src/b.js')).ino).toBe(ino)
})

test('edited and added files are kept and listed on every run, until --force', async () => {
  const mine = { 'a.js': 'mine', 'src/old/c.js': 'mine', 'src/new/d.js': 'mine', 'notes.md': 'mine' }
  const output = await converted(mine)
  for (let run = 0; run < 2; run++) {
    const { code, stdout } = await runWith({ files: SECOND }, { output })
    expect(code).toBe(1)
    expect(stdout).toMatch(/c\.js \(edited.*no longer.*\n {2}a\.js \(edited.*newer.*\n {2}src\/new\/d\.js \(added/)
    expect(project(output)).toEqual({ ...SECOND, ...mine })
  }
  expect((await runWith({ files: SECOND }, { output, force: true })).code).toBe(0)
  expect(project(output)).toEqual({ ...SECOND, 'notes.md': 'mine' })
})

test('an edit that holds nothing back is listed, and is no failure', async () => {
  const output = await converted({ 'src/b.js': 'mine' })
  const { code, stdout } = await runWith({ files: SECOND }, { output })
  expect([code, project(output)['src/b.js']]).toEqual([0, 'mine'])
  expect(stdout).toContain('src/b.js (edited')
})

test('line endings that git rewrote are no edit', async () => {
  const output = await converted({ 'a.js': 'a1\r\n' })
  expect((await runWith({ files: FIRST }, { output, check: true })).code).toBe(0)
  await runWith({ files: SECOND }, { output })
  expect(project(output)).toEqual(SECOND)
})

test('a file may become a folder, a folder a file, and a name change its case', async () => {
  const output = await converted()
  const files = { 'a.js/index.js': 'a', 'src/old': 'c', 'src/B.js': 'b1\n' }
  expect((await runWith({ files }, { output })).code).toBe(0)
  expect(project(output)).toEqual(files)
})

test('even --force never writes through a link', async () => {
  const output = await converted()
  const elsewhere = folder({ 'b.js': 'theirs', 'old/c.js': 'c1\n' })
  fs.rmSync(path.join(output, 'src'), { recursive: true })
  fs.symlinkSync(elsewhere, path.join(output, 'src'))
  const { code, stdout } = await runWith({ files: SECOND }, { output, force: true })
  expect(code).toBe(1)
  expect(stdout).toContain('move src away')
  expect(readTree(elsewhere)).toEqual({ 'b.js': 'theirs', 'old/c.js': 'c1\n' })
})

describe('a run that meets a full disk is completed by the next', () => {
  afterEach(() => jest.restoreAllMocks())
  const cases = ['first', 'second'].flatMap((run) => [1, 2, 3, 4, 5, 6].map((write) => [write, run]))

  test.each(cases)('at write %i of a %s run', async (failAt, run) => {
    const output = run === 'first' ? folder() : await converted()
    const write = fs.writeFileSync
    let count = 0
    jest.spyOn(fs, 'writeFileSync').mockImplementation((file, contents) => {
      if (++count < failAt) return write(file, contents)
      write(file, contents.slice(0, 1))
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { syscall: 'write' })
    })
    await expect(runWith({ files: SECOND }, { output })).rejects.toThrow(/Cannot write .*no space left/)
    jest.restoreAllMocks()

    // The input has changed again meanwhile.
    const files = { 'a.js': 'a3\n', 'e.js': 'e3\n' }
    const fresh = folder()
    await runWith({ files }, { output: fresh })
    expect((await runWith({ files }, { output })).code).toBe(0)
    expect(readTree(output)).toEqual(readTree(fresh))
  })
})

describe('refusals', () => {
  const refusal = (settings) => runWith({ files: FIRST }, { force: true, ...settings }).catch((error) => error.code)

  test('a foreign folder, even with --force', async () => {
    const output = folder({ 'a.js': 'theirs' })
    expect(await refusal({ output })).toBe('output-not-empty')
    expect(readTree(output)).toEqual({ 'a.js': 'theirs' })
  })

  test('but not a new git repository', async () => {
    expect(await refusal({ output: folder({ '.git/HEAD': '', '.DS_Store': '' }) })).toMatchObject({ code: 0 })
  })

  test('an output that is or contains the input, by any name', async () => {
    const root = folder({ '..app/app.json': '{}' })
    const input = path.join(root, '..app')
    const link = path.join(folder(), 'link')
    fs.symlinkSync(root, link)
    for (const output of [input, root, link]) expect(await refusal({ input, output })).toBe('output-contains-input')
  })

  test('a file', async () => {
    expect(await refusal({ output: path.join(folder({ file: '' }), 'file') })).toBe('output-not-a-folder')
  })

  test.each(['<<<<<<< HEAD', '{"version":2,"files":{}}', '{"version":1,"files":{"../x":"0"}}'])(
    'a manifest that reads %s',
    async (text) => {
      expect(await refusal({ output: await converted({ '.taroize/manifest.json': text }) })).toBe('bad-manifest')
    },
  )
})
