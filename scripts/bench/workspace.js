// The folders that the benchmark works in. None is inside the repository or the app.
const { execFileSync } = require('node:child_process')
const crypto = require('node:crypto')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { BIN, runNode } = require('./measure')

const CACHE = process.env.TAROIZE_BENCH_CACHE ?? path.join(os.tmpdir(), 'taroize-bench')

let scratch
/** A new folder, which is removed at exit. */
function newFolder() {
  if (!scratch) {
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'taroize-bench-'))
    process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))
  }
  return fs.mkdtempSync(path.join(scratch, 'run-'))
}

/** The files below a folder, as paths from it with forward slashes. */
const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.isFile())
    .map((file) => file.split(path.sep).join('/'))
    .sort()

/** A folder that is kept between runs. `fill` runs unless it has finished before for the same `inputs`. */
async function cached(name, inputs, fill) {
  const hash = inputs.reduce((sum, input) => sum.update(input).update('\0'), crypto.createHash('sha256'))
  const folder = path.join(CACHE, `${name}-${hash.digest('hex').slice(0, 16)}`)
  if (!fs.existsSync(`${folder}.done`)) {
    fs.rmSync(folder, { recursive: true, force: true })
    fs.mkdirSync(folder, { recursive: true })
    await fill(folder)
    fs.writeFileSync(`${folder}.done`, '')
  }
  return folder
}

/** Installs a package.json in the cache, and returns its node_modules. */
async function install(name, manifest) {
  const text = JSON.stringify(manifest)
  const folder = await cached(name, [text], (target) => {
    console.error(`Installing ${name} in ${target}`)
    fs.writeFileSync(path.join(target, 'package.json'), text)
    const options = { cwd: target, stdio: 'pipe', shell: process.platform === 'win32' }
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline'], options)
  })
  return path.join(folder, 'node_modules')
}

/** Converts an app as a user would, into a new folder, and returns the folder with what the process used. */
function convertApp(app, flags = []) {
  const project = newFolder()
  // Exit code 1 means that the report has errors, or else that the converter failed.
  const succeeded = (status) => status < 2 && fs.existsSync(path.join(project, 'taroize-report/report.json'))
  return { ...runNode([BIN, app, '-o', project, ...flags], { succeeded }), project }
}

module.exports = { CACHE, cached, convertApp, filesIn, install, newFolder }
