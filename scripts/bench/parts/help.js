// How long the command takes to start.
const fs = require('node:fs')
const path = require('node:path')
const { BIN, inTurn, runNode } = require('../measure')
const { milliseconds, table, time, timeRatio } = require('../table')
const { newFolder } = require('../workspace')

/** One start is too short to time well. */
const STARTS_IN_A_RUN = 10

exports.help = ({ runs }) => {
  const script = path.join(newFolder(), 'empty.js')
  fs.writeFileSync(script, '')
  const [help, empty] = inTurn([() => runNode([BIN, '--help']), () => runNode([script])], runs * STARTS_IN_A_RUN)
  return table(
    ['Command', 'Time', 'Empty Node process', 'Ratio'],
    [['`taroize --help`', time(help, milliseconds), time(empty, milliseconds), timeRatio(help, empty)]],
  )
}
