const { global, globals } = require('@/weapp')

exports.read = () => `${globals.lastTotal}:${global.summed}`
