const { convert } = require('../../dist/src')
const { useFolders } = require('./cli')

const ONE_PAGE = { 'app.json': '{ "pages": ["index"] }', 'app.js': 'App({})', 'index.js': 'Page({})', 'index.wxml': '' }

/** Call at the top of a test file. An app is the one page `index` and `files`, where undefined takes a file away. */
function useApps() {
  const folderOf = useFolders()
  const appFolder = (files) =>
    folderOf(Object.fromEntries(Object.entries({ ...ONE_PAGE, ...files }).filter(([, text]) => text !== undefined)))

  /** The result of `convert()`, with the `paths` of its files and the `text` of any one. */
  async function convertApp(files, options) {
    const result = await convert(appFolder(files), options)
    const text = (path) => Buffer.from(result.files.find((file) => file.path === path).contents).toString()
    return { ...result, paths: result.files.map(({ path }) => path), text }
  }
  return { appFolder, convertApp }
}

module.exports = { useApps }
