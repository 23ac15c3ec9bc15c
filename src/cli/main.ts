import { run } from './run'

// A reader that leaves early, as `head` does, must not stop the conversion or change its exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2
  })
}

void run(process.argv.slice(2), process).then((code) => {
  process.exitCode ||= code
})
