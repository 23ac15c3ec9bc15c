import { storedHelp } from './stored-help'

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
  // A run is too short for V8's inlining to pay back its compile time, which was a quarter of a conversion's CPU time.
  require('node:v8').setFlagsFromString('--no-turbo-inlining')
  void run(args, process).then((code) => {
    process.exitCode ||= code
  })
}
