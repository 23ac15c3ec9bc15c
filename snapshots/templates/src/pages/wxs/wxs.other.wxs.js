const { globals } = require('@/weapp');

module.exports.read = function () { return globals.shared }
