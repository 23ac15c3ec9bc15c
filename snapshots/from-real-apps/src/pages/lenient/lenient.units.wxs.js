const { getRegExp } = require('@/weapp');

var NUMBER = getRegExp('^-?\\d+(\\.\\d+)?$')
module.exports.add = function (value) {
  return NUMBER.test('' + value) ? value + 'px' : value
}
