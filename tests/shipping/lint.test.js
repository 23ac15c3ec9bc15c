// Runs each converted project's own ESLint, with its own settings.
const fs = require('node:fs')
const path = require('node:path')
const { convert } = require('../..')
const { seeded } = require('../input/random')
const { randomWxml, SHARED } = require('../input/random-wxml')
const { useFolders, writeTree } = require('../support/cli')
const { checkOut, fixtureNames } = require('../support/fixtures')
const { BUILD_TIMEOUT, installTaro, run } = require('../support/taro')

const folder = useFolders()

function randomApp() {
  const random = seeded(1)
  const pages = random.times(30, (index) => `p${index}`)
  const templates = Object.fromEntries(pages.map((page) => [`${page}.wxml`, randomWxml(random, 2)]))
  return folder({ ...SHARED, ...templates, 'app.json': JSON.stringify({ pages, usingComponents: { box: '/box' } }) })
}

test(
  'converted projects pass their own ESLint, and generated code has no undefined or unused name',
  async () => {
    const root = folder()
    fs.symlinkSync(await installTaro(), path.join(root, 'node_modules'), 'junction')
    const apps = [...fixtureNames().map(checkOut), { folder: randomApp(), remove() {} }]
    /** The author's scripts that each output file holds. */
    const authored = new Map()
    for (const [index, app] of apps.entries()) {
      for (const { path: name, contents, sources } of (await convert(app.folder)).files) {
        writeTree(root, { [`${index}/${name}`]: contents })
        const scripts = sources.filter((source) => !source.endsWith('.wxml') || name.endsWith('.wxs.js'))
        const texts = scripts.map((source) => fs.readFileSync(path.join(app.folder, source), 'utf8'))
        authored.set(path.join(root, `${index}`, name), texts.join('\n'))
      }
      app.remove()
    }

    // One process checks them all, each by its own .eslintrc.js. An error makes it throw.
    const others = apps.slice(1).map((_, index) => `../${index + 1}/src`)
    const output = await run(
      'npm',
      ['run', '--silent', 'lint', '--', '--format', 'json', ...others],
      path.join(root, '0'),
    )
    const results = JSON.parse(output)
    const inGeneratedCode = results.flatMap(({ filePath, messages }) =>
      messages
        .filter(
          ({ message }) =>
            !authored
              .get(filePath)
              .split(/[^\w$]+/)
              .includes(/'(.*?)'/.exec(message)?.[1]),
        )
        .map(({ line, message }) => `${path.relative(root, filePath)}:${line} ${message}`),
    )
    expect(results.map(({ filePath }) => path.basename(filePath))).toContain('p29.jsx')
    expect(inGeneratedCode).toEqual([])
  },
  BUILD_TIMEOUT,
)
