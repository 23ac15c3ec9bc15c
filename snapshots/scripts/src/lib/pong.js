const ping = require('./ping')

exports.both = () => `${ping.name}-pong`
