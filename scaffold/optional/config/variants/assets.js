// All of `src`'s assets are copied into a build. This takes out those of absent pages, and puts in the variant's own.
const fs = require('node:fs')
const path = require('node:path')
const { assetsOf } = require('./settings')

const NAME = 'VariantAssets'
const CODE = /\.(js|json|css|html|wxss|wxml|wxs|acss|axml|ttss|ttml)$/

const fromFolder = (folder, file) => path.relative(folder, file).split(path.sep).join('/')

function modulesOf({ modules, children }) {
  return [...modules, ...children.flatMap(modulesOf)]
}

/** A folder stays whole if the build has code from it, and a file stays if the build's code names it or its subfolder. */
function dropPageAssets(compilation, sourcePath, absentFolders) {
  const sources = modulesOf(compilation)
    .filter(({ resource, type }) => resource && !type.startsWith('asset'))
    .map(({ resource }) => fromFolder(sourcePath, resource))
  const folders = absentFolders.filter((folder) => !sources.some((source) => source.startsWith(folder)))
  const folderOf = (name) => folders.find((folder) => name.startsWith(folder))
  const assets = compilation.getAssets()
  const candidates = assets.filter(({ name, info }) => folderOf(name) && (info.copied || info.isVariantAsset))
  if (!candidates.length) return
  const code = assets
    .filter(({ name }) => CODE.test(name) && !folderOf(name))
    .map(({ source }) => String(source.source()))
  for (const { name } of candidates) {
    const folder = folderOf(name)
    const inside = name.slice(folder.length).replace(/\/.*/, '/')
    const mention = `${path.posix.basename(folder)}/${inside}`
    if (!code.some((text) => text.includes(mention))) compilation.deleteAsset(name)
  }
}

function addOwnAssets(compilation, variant) {
  const { RawSource } = compilation.compiler.webpack.sources
  if (fs.existsSync(variant.assets)) compilation.contextDependencies.add(variant.assets)
  for (const name of assetsOf(variant)) {
    const source = new RawSource(fs.readFileSync(path.join(variant.assets, name)))
    compilation[compilation.getAsset(name) ? 'updateAsset' : 'emitAsset'](name, source, { isVariantAsset: true })
  }
}

/** An imported asset, which tab icons are on the web, comes from the variant too, under its shared name. */
function redirectImports(compiler, sourcePath, variant) {
  const isInside = (folder, file) => file.startsWith(folder + path.sep)
  const move = (file, from, to) => path.join(to, path.relative(from, file))
  compiler.resolverFactory.hooks.resolver.for('normal').tap(NAME, (resolver) => {
    resolver.getHook('file').tapAsync({ name: NAME, stage: -1 }, (request, context, done) => {
      const own = request.path && isInside(sourcePath, request.path) && move(request.path, sourcePath, variant.assets)
      if (!own || !fs.statSync(own, { throwIfNoEntry: false })?.isFile()) return done()
      resolver.doResolve(resolver.getHook('final-file'), { ...request, path: own }, null, context, done)
    })
  })
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.afterResolve.tap(NAME, ({ createData }) => {
      const { resource } = createData
      if (isInside(variant.assets, resource)) createData.matchResource = move(resource, variant.assets, sourcePath)
    })
  })
}

module.exports = { addOwnAssets, dropPageAssets, redirectImports }
