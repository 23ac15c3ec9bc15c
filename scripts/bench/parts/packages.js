// The sizes of an app's main package and subpackages, before and after.
const fs = require('node:fs')
const path = require('node:path')
const { appFiles } = require('../app-files')
const { build } = require('../build')
const { kilobytes, table } = require('../table')
const { convertApp, filesIn } = require('../workspace')

function packageSizes(config, files) {
  const roots = (config.subpackages ?? config.subPackages ?? []).map(({ root }) => path.posix.join('.', root, '/'))
  const sizes = new Map()
  for (const { path: name, file } of files) {
    const root = roots.find((candidate) => name.startsWith(candidate)) ?? ''
    sizes.set(root, (sizes.get(root) ?? 0) + fs.statSync(file).size)
  }
  const main = sizes.get('')
  sizes.delete('')
  const parts = [...sizes.values()]
  return [main, Math.max(0, ...parts), parts.reduce((sum, size) => sum + size, main)]
}

function builtSizes(built) {
  // WeChat does not upload these.
  const files = filesIn(built).filter((name) => !/\.map$|^project\.config\.json$/.test(name))
  const config = JSON.parse(fs.readFileSync(path.join(built, 'app.json'), 'utf8'))
  return packageSizes(
    config,
    files.map((name) => ({ path: name, file: path.join(built, name) })),
  )
}

exports.packages = async ({ apps, built }) => {
  const rows = []
  for (const { name, folder } of apps) {
    const { config, files } = await appFiles(folder)
    const dist = built ? path.join(built, name, 'dist/weapp') : await build(name, convertApp(folder).project)
    const after = builtSizes(dist)
    const cells = packageSizes(config, files).map((size, at) =>
      size ? `${kilobytes(size)} → ${kilobytes(after[at])}` : 'none',
    )
    rows.push([name, ...cells])
  }
  return table(['App', 'Main package', 'Largest subpackage', 'All packages'], rows)
}
