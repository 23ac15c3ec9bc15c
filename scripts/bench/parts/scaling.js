// How the time grows when a synthetic app grows tenfold.
const { inTurn } = require('../measure')
const { generate } = require('../synthetic')
const { megabytes, number, table, time, timeRatio } = require('../table')
const { convertApp, newFolder } = require('../workspace')

/** The smaller size of each shape. */
const SIZES = { pages: 200, nesting: 20, elif: 500, sharing: 200 }

exports.scaling = ({ runs }) =>
  table(
    ['Shape', 'Sizes', 'Small', 'Ten times as large', 'Large ÷ small', 'Peak'],
    Object.entries(SIZES).map(([shape, size]) => {
      const sizes = [size, size * 10]
      const apps = sizes.map((each) => generate(shape, each, newFolder()))
      const [small, large] = inTurn(
        apps.map((app) => () => convertApp(app, ['--quiet'])),
        runs,
      )
      const label = sizes.map((each) => number(each)).join(' and ')
      return [shape, label, time(small), time(large), timeRatio(large, small), megabytes(large.peak)]
    }),
  )
