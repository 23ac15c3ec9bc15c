// After a change that is meant, run `npm run snapshots` and read the difference.
const { isUtf8 } = require('node:buffer')
const fs = require('node:fs')
const path = require('node:path')
const { readTree } = require('./support/cli')
const { fixtureNames } = require('./support/fixtures')
const { SNAPSHOTS, snapshotOf } = require('./support/snapshots')

const readable = (bytes) => bytes.toString(isUtf8(bytes) ? 'utf8' : 'base64')

test.each(fixtureNames())('fixtures/%s converts to its snapshot', async (name) => {
  const folder = path.join(SNAPSHOTS, name)
  if (!fs.existsSync(folder)) throw new Error(`There is no snapshots/${name}. Run \`npm run snapshots -- ${name}\`.`)
  const stored = readTree(folder)
  const fresh = await snapshotOf(name)
  expect([...fresh.keys()].sort()).toEqual(Object.keys(stored).sort())
  for (const [file, bytes] of fresh) {
    expect(`${file}\n${readable(bytes)}`).toBe(`${file}\n${readable(Buffer.from(stored[file], 'latin1'))}`)
  }
})

test('no snapshot outlives its fixture', () => {
  const folders = fs.readdirSync(SNAPSHOTS).filter((name) => !name.startsWith('.'))
  expect(folders.filter((name) => !fixtureNames().includes(name))).toEqual([])
})
