var units = require('./units.wxs.js')

module.exports = {
  price: function (cents) {
    return units.currency + (cents / 100).toFixed(2)
  },
}
