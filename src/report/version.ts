// This file runs from dist/src/report.
export const VERSION: string = require('../../../package.json').version
