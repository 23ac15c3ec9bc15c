exports.name = 'ping'
exports.other = require('./pong').both
