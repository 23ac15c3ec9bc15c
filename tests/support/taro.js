// Builds converted projects with real Taro. All tests share one installation, and equal projects share one build.
const { execFile } = require('node:child_process')
const crypto = require('node:crypto')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { promisify } = require('node:util')
const { withTargets } = require('../../dist/src/emit/targets')
const repository = require('../../package.json')
const scaffold = require('../../scaffold/package.json')
const { compileBuild } = require('./wechat-compilers')

const root = path.resolve(__dirname, '../..')
const cache = process.env.TAROIZE_TEST_CACHE ?? path.join(os.tmpdir(), 'taroize-tests')
/** For a hook or test that builds, and may have to install first. */
const BUILD_TIMEOUT = 900_000
/** With Node's default, a build spends a tenth of its time collecting garbage. */
const NODE_OPTIONS = `--max-semi-space-size=64 --require ${JSON.stringify(require.resolve('./short-run'))}`

/** What fixtures need besides the scaffold's own dependencies. */
const EXTRA_PACKAGES = {
  ...Object.fromEntries(
    ['miniprogram-computed', 'mobx-miniprogram', 'mobx-miniprogram-bindings'].map((name) => [
      name,
      repository.devDependencies[name],
    ]),
  ),
  dayjs: '1.11.13',
  tslib: '2.8.1',
}

const digest = (...parts) =>
  parts
    .reduce((hash, part) => hash.update(part).update('\0'), crypto.createHash('sha256'))
    .digest('hex')
    .slice(0, 16)

/** The name and the bytes of each file. */
const contentsOf = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .sort()
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .flatMap((file) => [file, fs.readFileSync(path.join(folder, file))])

async function run(command, args, cwd, env) {
  // Under jest NODE_ENV is "test", which Taro would take for a development build. CI keeps progress bars out of errors.
  const { NODE_ENV: _mode, ...inherited } = process.env
  const options = {
    cwd,
    env: { ...inherited, CI: 'true', ...env },
    maxBuffer: 2 ** 28,
    shell: process.platform === 'win32',
  }
  try {
    return (await promisify(execFile)(command, args, options)).stdout
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${`${error.stdout}${error.stderr}`.slice(-4000)}`)
  }
}

function isHeld(lock) {
  try {
    return process.kill(Number(fs.readFileSync(lock, 'utf8')), 0)
  } catch {
    return false
  }
}

/** Runs `work` unless some test process has finished it, and waits while another one is at it. */
async function once(name, work) {
  const [done, lock] = ['done', 'lock'].map((suffix) => path.join(cache, `${name}.${suffix}`))
  fs.mkdirSync(cache, { recursive: true })
  while (!fs.existsSync(done)) {
    try {
      fs.writeFileSync(lock, String(process.pid), { flag: 'wx' })
    } catch {
      await sleep(300)
      if (!isHeld(lock)) fs.rmSync(lock, { force: true })
      continue
    }
    try {
      await work()
      fs.writeFileSync(done, '')
    } finally {
      fs.rmSync(lock, { force: true })
    }
  }
}

/** The shared `node_modules` folder. */
async function installTaro() {
  const { dependencies, devDependencies, overrides } = withTargets(scaffold, ['alipay', 'tt'])
  const manifest = JSON.stringify({ dependencies: { ...dependencies, ...EXTRA_PACKAGES }, devDependencies, overrides })
  // Peers must be installed, or webpack finds the wrong ajv. One of the extra packages has a peer that conflicts.
  const args = ['install', '--no-audit', '--no-fund', '--prefer-offline', '--force']
  const name = `taro-${digest(manifest, ...args)}`
  const folder = path.join(cache, name)
  await once(name, async () => {
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path.join(folder, 'package.json'), manifest)
    await run('npm', args, folder)
  })
  return path.join(folder, 'node_modules')
}

/** The folders of a project's builds for WeChat: dist/weapp, and those of its variants. */
const weappBuildsOf = (project) =>
  fs
    .readdirSync(project, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap(({ name }) => fs.readdirSync(path.join(project, name), { recursive: true }).map((file) => [name, file]))
    .map((parts) => path.join(project, ...parts))
    .filter((file) => file.endsWith(path.join('weapp', 'app.json')))
    .map(path.dirname)

/** What decides how a package's modules are compiled. */
const digestOfScaffold = () => digest(...contentsOf(path.join(root, 'scaffold')))

/**
 * Runs `build` with a webpack cache of Taro's and React's own modules, which the first build for `type` fills. Taro's
 * own cache setting would tie it to one project.
 */
async function withSharedCache(project, type, minify, build) {
  const shared = path.join(cache, `webpack-${type}-${digestOfScaffold()}`)
  const readonly = fs.existsSync(shared)
  const settings = { type: 'filesystem', readonly, cacheDirectory: readonly ? shared : `${shared}-${process.pid}` }
  const config = path.join(project, 'config/index.js')
  const [original, { atime, mtime }] = [fs.readFileSync(config, 'utf8'), fs.statSync(config)]
  const chain = `(chain) => chain.cache(${JSON.stringify(settings)})${minify ? '' : '.optimization.minimize(false)'}`
  fs.writeFileSync(
    config,
    original.replace(/^  (mini|h5): \{/gm, (start) => `${start} webpackChain: ${chain},`),
  )
  try {
    await build()
    // Another process may have been quicker.
    if (!readonly) await fs.promises.rename(settings.cacheDirectory, shared).catch(() => {})
  } finally {
    fs.writeFileSync(config, original)
    // verify builds again if a source is newer than the build.
    fs.utimesSync(config, atime, mtime)
    if (!readonly) fs.rmSync(settings.cacheDirectory, { recursive: true, force: true })
  }
}

/**
 * Builds a converted project in place. `args` go to `taro build`. WeChat's compilers must accept a build for it.
 * The web's script minifier is Taro's own and takes half of a build's time, so it runs only with `minify`.
 */
async function buildProject(project, type = 'weapp', { args = [], env, minify = type !== 'h5' } = {}) {
  const modules = path.join(project, 'node_modules')
  if (!fs.existsSync(modules)) fs.symlinkSync(await installTaro(), modules, 'junction')
  await withSharedCache(project, type, minify, () =>
    run('npm', ['run', `build:${type}`, '--', ...args], project, { NODE_OPTIONS, ...env }),
  )
  if (type === 'weapp') weappBuildsOf(project).forEach(compileBuild)
  return path.join(project, 'dist', type)
}

/**
 * Converts a native app with the command line's `flags`, and builds it for `type` with `buildProject`'s `options`. Do
 * not change the folders that it gives, which other tests share: `project`, and `built`, its `dist/<type>`.
 */
async function convertAndBuild(native, type = 'weapp', flags = [], options = {}) {
  fs.mkdirSync(cache, { recursive: true })
  const fresh = fs.mkdtempSync(path.join(cache, 'fresh-'))
  try {
    const bin = path.join(root, 'bin/taroize.js')
    await run(process.execPath, [bin, native, '-o', fresh, '--lang', 'en', ...flags], root).catch((error) => {
      // Exit code 1 still gives a project.
      if (!fs.existsSync(path.join(fresh, 'package.json'))) throw error
    })
    const name = `${path.basename(native)}-${type}-${digest(JSON.stringify(options), ...contentsOf(fresh))}`
    const project = path.join(cache, name)
    await once(name, async () => {
      fs.rmSync(project, { recursive: true, force: true })
      fs.renameSync(fresh, project)
      await buildProject(project, type, options)
    })
    const { diagnostics } = JSON.parse(fs.readFileSync(path.join(project, 'taroize-report/report.json'), 'utf8'))
    return { project, built: path.join(project, 'dist', type), diagnostics }
  } finally {
    fs.rmSync(fresh, { recursive: true, force: true })
  }
}

const fixture = (name) => path.join(root, 'fixtures', name)

module.exports = { BUILD_TIMEOUT, buildProject, convertAndBuild, fixture, installTaro, NODE_OPTIONS, run }
