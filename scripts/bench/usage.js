// Preloaded into each measured process. Reports what the process used on file descriptor 3.
const process = require('node:process')

process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())))
