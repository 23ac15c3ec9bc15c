import colour from './colours'

const { rate } = require('./common')

module.exports = { total: rate * 5, colour }
