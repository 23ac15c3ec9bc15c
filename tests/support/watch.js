// Runs a converted project's `dev:…` script.
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const net = require('node:net')
const { NODE_OPTIONS } = require('./taro')

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Starts it, in a group of its own so that `stop` ends all that it started. */
function watch(root, type, ...args) {
  const { NODE_ENV: _mode, ...env } = process.env
  const options = {
    cwd: root,
    env: { ...env, CI: 'true', NODE_OPTIONS },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  }
  const child = spawn('npm', ['run', `dev:${type}`, '--', ...args], options)
  const ended = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return {
    output: () => output,
    async stop() {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
      await ended
    },
  }
}

module.exports = { freePort, watch }
