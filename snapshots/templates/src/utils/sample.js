module.exports = {
  one: 1,
  two: 2,
  zero: 0,
  word: 'ab',
  pair: [1, 2],
  point: { x: 1, y: 2 },
  yes: true,
  no: false,
  nothing: null,
}
