import { storedHelp } from './stored-help'

const V8_FLAGS = [
  // A run is too short for inlining to pay back its compile time, which was a quarter of a conversion's CPU time.
  '--no-turbo-inlining',
  // Syntax trees live to the end of a run, so collecting early costs time and frees little.
  '--semi-space-growth-factor=16',
  '--heap-growing-percent=2000',
]

// A reader that leaves early, as `head` does, must not stop the conversion or change its exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2
  })
}

const args = process.argv.slice(2)
const help = storedHelp(args, process)
if (help) {
  process.stdout.write(help)
} else {
  const { run } = require('./run') as typeof import('./run')
  for (const flag of V8_FLAGS) require('node:v8').setFlagsFromString(flag)
  void run(args, process).then((code) => {
    process.exitCode ||= code
  })
}
