// What the runtime adds to an app's scripts, in Taro's own production build.
const fs = require('node:fs')
const path = require('node:path')
const { build, removeRuntime } = require('../build')
const { writeFiles } = require('../synthetic')
const { kilobytes, table } = require('../table')
const { convertApp, filesIn, newFolder } = require('../workspace')

const EMPTY_APP = {
  'app.json': '{ "pages": ["index"] }',
  'app.js': 'App({})',
  'index.js': 'Page({})',
  'index.wxml': '',
}

async function scriptBytes(name, project) {
  const built = await build(name, project)
  const scripts = filesIn(built).filter((file) => file.endsWith('.js'))
  return scripts.reduce((sum, file) => sum + fs.statSync(path.join(built, file)).size, 0)
}

const exportsOf = (project) =>
  [...fs.readFileSync(path.join(project, 'src/weapp/index.ts'), 'utf8').matchAll(/^export \{(.*)\}/gm)].flatMap(
    ([, names]) => names.match(/\w+/g),
  )

/** The project's scripts with React's own JSX and each export of the runtime a 0, and what the runtime adds to them. */
async function weigh(project) {
  const whole = await scriptBytes('runtime', project)
  const standIn = `export const ${exportsOf(project).map((name) => `${name} = 0`)}\n`
  removeRuntime(project)
  writeFiles(project, { 'src/weapp/index.js': standIn })
  const bare = await scriptBytes('bare', project)
  return [kilobytes(bare), kilobytes(whole - bare, 2)]
}

function projectWithEveryFeature() {
  const { project } = convertApp(writeFiles(newFolder(), EMPTY_APP), ['--full-runtime'])
  const names = exportsOf(project).map((name) => `weapp.${name}`)
  fs.appendFileSync(path.join(project, 'src/app.jsx'), `import * as weapp from '@/weapp'\nconsole.log(${names})\n`)
  return project
}

exports.runtime = async ({ apps, style }) => {
  const rows = [['Every feature', ...(await weigh(projectWithEveryFeature()))]]
  for (const { name, folder } of apps)
    rows.push([name, ...(await weigh(convertApp(folder, ['--style', style]).project))])
  return table(['App', 'Scripts without the runtime', 'The runtime adds'], rows)
}
