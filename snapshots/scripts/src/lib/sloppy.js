const { global, globals } = require('@/weapp')
// Assigned below without a declaration.
var i

// Old code that strict mode would refuse.
globals.lastTotal = 0

module.exports = {
  octal: 010,
  sum: function (numbers) {
    for (i = 0; i < numbers.length; i++) globals.lastTotal += numbers[i]
    global.summed = true
    return globals.lastTotal
  },
}
