// Times whole Node processes.
const { spawnSync } = require('node:child_process')
const path = require('node:path')

const BIN = path.resolve(__dirname, '../../bin/taroize.js')

/** Runs `node ...args` once. Times are in milliseconds, and `cpu` counts every thread. */
function runNode(args, { cwd, succeeded = (status) => status === 0 } = {}) {
  const start = performance.now()
  const { status, signal, output, error } = spawnSync(
    process.execPath,
    ['--require', path.join(__dirname, 'usage.js'), ...args],
    { cwd, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  )
  const wall = performance.now() - start
  if (error) throw error
  const [, stdout, stderr, usage] = output
  if (!usage || !succeeded(status)) {
    throw new Error(`node ${args.join(' ')} ended with ${signal ?? status}:\n${(stdout + stderr).slice(-1000)}`)
  }
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage)
  return { wall, cpu: (userCPUTime + systemCPUTime) / 1000, peak: maxRSS * 1024, stdout }
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
}

/** The median of each numeric field. */
function medians(samples) {
  const fields = Object.keys(samples[0]).filter((field) => typeof samples[0][field] === 'number')
  return Object.fromEntries(fields.map((field) => [field, median(samples.map((sample) => sample[field]))]))
}

/** Runs the jobs in turn, `runs` times over, so that a change in the machine's load falls on all alike. */
function inTurn(jobs, runs) {
  const rounds = Array.from({ length: runs }, () => jobs.map((job) => job()))
  return jobs.map((_, index) => medians(rounds.map((round) => round[index])))
}

module.exports = { BIN, inTurn, medians, runNode }
