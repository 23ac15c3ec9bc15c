// A converted list of 1,000 rows against a plain Taro page that does the same job.
const fs = require('node:fs')
const path = require('node:path')
const { build } = require('../build')
const { medians, runNode } = require('../measure')
const { milliseconds, number, ratio, table, time, timeRatio } = require('../table')
const { convertApp } = require('../workspace')

const LIST = path.join(__dirname, '../list')
const STEPS = { first: 'First render', update: 'One-row update', append: 'Append 20 rows' }
const VISITS = 12

/** Two builds of one project, so that neither page runs on anything of the other's. */
async function buildBoth() {
  const { project } = convertApp(path.join(LIST, 'native'))
  const converted = await build('list', project)
  for (const file of ['weapp', 'list.jsx']) fs.rmSync(path.join(project, 'src', file), { recursive: true })
  fs.cpSync(path.join(LIST, 'plain'), path.join(project, 'src'), { recursive: true })
  return [converted, await build('plain-list', project)]
}

/** V8's helper threads are off, so that CPU time is script time with its compiling and garbage collection. */
const play = (built) =>
  JSON.parse(runNode(['--single-threaded', path.join(LIST, 'play.js'), built, 'list', String(VISITS)]).stdout)

exports.list = async ({ runs }) => {
  const builds = await buildBoth()
  const rounds = Array.from({ length: runs }, () => builds.map(play))
  const compare = (step, pick) =>
    builds.map((_, side) => medians(rounds.flatMap((round) => pick(round[side])).map((visit) => visit[step])))
  const rowsOf = (label, pick) =>
    Object.entries(STEPS).map(([step, name]) => {
      const [ours, plain] = compare(step, pick)
      const times = [time(ours, milliseconds), time(plain, milliseconds), timeRatio(ours, plain)]
      return [`${name}, ${label}`, ...times]
    })
  const times = [
    ...rowsOf('first visit', (visits) => visits[0]),
    ...rowsOf('later visits', (visits) => visits.slice(1)),
  ]
  const bytes = Object.entries(STEPS).map(([step, name]) => {
    const [ours, plain] = compare(step, (visits) => visits[0])
    return [name, number(ours.bytes), number(plain.bytes), ratio(ours.bytes, plain.bytes)]
  })
  const head = ['Converted', 'Plain Taro', 'Converted ÷ plain']
  return `${table(['Script time', ...head], times)}\n\n${table(['`setData` bytes', ...head], bytes)}`
}
