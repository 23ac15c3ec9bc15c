const { Behavior } = require('@/weapp')

module.exports = { priced: Behavior({}), billing: Behavior({}) }
