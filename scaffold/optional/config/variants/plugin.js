// The Taro plugin that gives a build its pages, theme and assets. The plain build has no `variant`.
const { addOwnAssets, dropPageAssets, redirectImports } = require('./assets')
const { selectPages } = require('./pages')
const { themeApp, themeJson } = require('./theme')

const NAME = 'Variant'
const loader = require.resolve('./loader')

function editAssets(compilation, pattern, edit) {
  const { RawSource } = compilation.compiler.webpack.sources
  for (const { name, source } of compilation.getAssets().filter((asset) => pattern.test(asset.name))) {
    const before = String(source.source())
    const after = edit(before, name)
    if (after !== before) compilation.updateAsset(name, new RawSource(after))
  }
}

function themeAssets(compilation, variant, shared) {
  const isConfig = (name) => name === shared.themeFile || compilation.getAsset(name.replace(/json$/, 'js'))
  editAssets(compilation, /^(?!app\.json$).*\.json$/, (json, name) =>
    isConfig(name) ? themeJson(json, variant, shared.title) : json,
  )
  const variables = Object.entries(variant.theme.variables ?? {}).map(([name, value]) => `${name}:${value}`)
  if (!variables.length) return
  editAssets(compilation, /^app\.(wx|ac|tt)ss$/, (css) => `${css}\npage{${variables.join(';')}}\n`)
  const style = `<style>:root,.taro_page,wx-page{${variables.map((each) => `${each}!important`).join(';')}}</style>`
  editAssets(compilation, /^index\.html$/, (html) => html.replace('</head>', () => `${style}</head>`))
}

/** Taro's last loader copies a page's config into its script, so this one has to come after it. */
function themePageEntries(compiler, options) {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation)
    hooks.beforeLoaders.tap(NAME, (loaders, { miniType }) => {
      if (miniType === 'PAGE' && loaders[0].loader !== loader)
        loaders.unshift({ loader, options: { ...options, isPageEntry: true } })
    })
  })
}

module.exports = (ctx, { variant, variants, exitOnMistake }) => {
  const { sourcePath } = ctx.paths
  /** What the app config said before the variant changed it. */
  const shared = {}
  let absentFolders = []

  function changeAppConfig(appConfig) {
    Object.assign(shared, { title: appConfig.window?.navigationBarTitleText, themeFile: appConfig.themeLocation })
    absentFolders = exitOnMistake(() => selectPages(appConfig, variant, variants))
    if (variant) themeApp(appConfig, variant)
  }

  // The web build does not wait for `ctx.modifyAppConfig`, so this goes in ahead of the platform.
  ctx.register({
    name: process.env.TARO_ENV,
    stage: -1,
    fn({ config }) {
      const { modifyAppConfig } = config
      config.modifyAppConfig = (appConfig) => {
        changeAppConfig(appConfig)
        return modifyAppConfig(appConfig)
      }
    },
  })

  function apply(compiler) {
    if (variant) redirectImports(compiler, sourcePath, variant)
    if (variant) themePageEntries(compiler, { variant, shared })
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      // Late, because Taro copies tab icons from `src` over whatever is there.
      const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ANALYSE
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        if (variant) themeAssets(compilation, variant, shared)
        if (variant) addOwnAssets(compilation, variant)
        dropPageAssets(compilation, sourcePath, absentFolders)
      })
    })
  }

  ctx.modifyWebpackChain(({ chain }) => {
    chain.plugin(NAME).use({ apply })
    if (!variant) return
    const rule = chain.module.rule(NAME).post()
    rule.test(/\.[cm]?[jt]sx?$/).include.add(sourcePath)
    rule.use(NAME).loader(loader).options({ variant, shared })
  })
}
