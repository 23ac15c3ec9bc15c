const { spawnSync } = require('node:child_process')
const path = require('node:path')
const { readTree } = require('../support/cli')
const { useApps } = require('../support/small-app')

const { appFolder } = useApps()
const bench = (...args) =>
  spawnSync(process.execPath, [path.resolve(__dirname, '../../scripts/bench/index.js'), ...args], { encoding: 'utf8' })

test('the benchmark measures any app folder, counts the files that it reaches, and leaves it as it was', () => {
  const app = appFolder({ 'unused.js': '' })
  const before = readTree(app)
  const { status, stdout } = bench('--only', 'floor', '--runs', '1', app)
  expect(status).toBe(0)
  expect(stdout).toMatch(new RegExp(`^\\| ${path.basename(app)} \\| 4 \\| [\\d.]+ s .*×\\) \\|$`, 'm'))
  expect(readTree(app)).toEqual(before)
})

test.each([
  [['--only', 'speed'], 'There is no part "speed".'],
  [['--runs', '0'], '--runs takes a whole number above 0, not "0".'],
  [['no-such-app'], 'no-such-app is not a folder.'],
])('the benchmark refuses %j', (args, message) => {
  expect(bench(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})
