// Runs the command line on each app, and prints how often each block of the converter's own code ran for each.
// V8's coverage counters give the same answer on any machine under any load, which a clock does not.
// Run it with --no-opt: calls of optimized code are not counted.
const { Session } = require('node:inspector/promises')

async function main(apps) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
  const { run } = require('../../dist/src/cli/run')
  const silent = { write() {} }
  const counts = []
  for (const app of apps) {
    const code = await run([app, '-o', `${app}-taro`], { stdout: silent, stderr: silent, env: { LANG: 'en' } })
    if (code) throw new Error(`Converting ${app} ended with ${code}`)
    const steps = {}
    for (const { url, functions } of (await session.post('Profiler.takePreciseCoverage')).result) {
      const file = url.includes('/node_modules/') ? undefined : /\/dist\/((src|rules)\/.*)/.exec(url)?.[1]
      for (const { functionName, ranges } of file ? functions : []) {
        const name = `${file} ${functionName || ranges[0].startOffset}`
        steps[name] = (steps[name] ?? 0) + Math.max(...ranges.map(({ count }) => count))
      }
    }
    counts.push(steps)
  }
  console.log(JSON.stringify(counts))
}

void main(process.argv.slice(2))
