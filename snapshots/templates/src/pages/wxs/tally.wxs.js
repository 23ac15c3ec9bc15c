var names = []

module.exports = function (name) {
  if (names.indexOf(name) < 0) names.push(name)
  return names.indexOf(name)
}
