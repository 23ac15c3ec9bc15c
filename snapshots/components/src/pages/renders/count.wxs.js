// Counts how often each template has run.
var counts = {}

module.exports = function (name) {
  counts['of ' + name] = (counts['of ' + name] || 0) + 1
  return counts['of ' + name]
}
