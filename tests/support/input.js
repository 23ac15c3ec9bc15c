const { convert } = require('../..')
const { useFolders } = require('./cli')

/** An app with the one page `index`, to spread other files over. */
const SMALLEST = { 'app.json': '{ "pages": ["index"] }', 'index.wxml': '<view />' }

/** A conversion with `text(path)` of any output file, and its errors and warnings as `file:line:column code`. */
async function convertFolder(folder, options) {
  const result = await convert(folder, options)
  const texts = new Map(result.files.map(({ path, contents }) => [path, Buffer.from(contents).toString()]))
  // What the web lacks is no fault of the input.
  const findings = result.diagnostics
    .filter(({ severity, code }) => severity !== 'info' && !code.startsWith('web-'))
    .map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`)
  return { ...result, findings, text: (path) => texts.get(path), allText: [...texts.values()].join('\n') }
}

/** Call at the top of a test file. */
function useApps() {
  const folder = useFolders()
  const app = (files) => folder({ ...SMALLEST, ...files })
  return { folder, app, convertApp: (files, options) => convertFolder(app(files), options) }
}

module.exports = { convertFolder, SMALLEST, useApps }
