const { parseSync } = require('@babel/core')

/** Parses a file of src/weapp, whatever the project's Babel settings are. */
module.exports = (source) =>
  parseSync(source, { configFile: false, babelrc: false, parserOpts: { plugins: ['typescript'] } })
