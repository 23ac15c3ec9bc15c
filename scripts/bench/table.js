// Markdown tables, and the units in them. A kilobyte is 1,024 bytes, as in WeChat's limits.
const number = (value, digits = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })

const seconds = (ms) => `${number(ms / 1000, 2)} s`
const milliseconds = (ms) => `${number(ms, ms < 100 ? 1 : 0)} ms`
const kilobytes = (bytes, digits) => `${number(bytes / 1024, digits)} KB`
const megabytes = (bytes) => `${number(bytes / 2 ** 20)} MB`
const ratio = (a, b) => `${number(a / b, a / b < 2 ? 2 : 1)}×`

/** Wall time, with CPU time in brackets. */
const time = ({ wall, cpu }, unit = seconds) => `${unit(wall)} (${unit(cpu)})`
const timeRatio = (a, b) => `${ratio(a.wall, b.wall)} (${ratio(a.cpu, b.cpu)})`

/** The first column is text, and the others are figures. */
function table(head, rows) {
  const rule = head.map((_, column) => (column ? '--:' : '---'))
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

module.exports = { kilobytes, megabytes, milliseconds, number, ratio, seconds, table, time, timeRatio }
