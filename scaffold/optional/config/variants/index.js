// Makes `taro build --mode <name>` build the variant in variants/<name>. It changes the build's config, and no file.
const fs = require('node:fs')
const path = require('node:path')
const { missingPages } = require('./pages')
const { readVariants, VariantError } = require('./settings')

const root = path.resolve(__dirname, '../..')

/** Taro would log the error and carry on without a config. */
function exitOnMistake(work) {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof VariantError)) throw error
    console.error(`Cannot build: ${error.message}`)
    process.exit(1)
  }
}

/** Undefined for the plain build. A mistyped name must not give a build with the wrong brand. */
function variantFor(mode, variants, sourcePath) {
  const variant = variants.find(({ name }) => name === mode)
  const isPlain = /^(development|production|test|undefined)$/.test(mode) || mode === process.env.NODE_ENV
  const hasEnvFile = ['', '.local'].some((ending) => fs.existsSync(path.join(root, `.env.${mode}${ending}`)))
  if (!variant && !isPlain && !hasEnvFile) {
    throw new VariantError(mode, `no such file. The variants are: ${variants.map(({ name }) => name).join(', ')}`)
  }
  const [missing] = variant ? missingPages(sourcePath, variant) : []
  if (missing) throw new VariantError(mode, `the page ${missing} does not exist`)
  return variant
}

function withOutput(config, { output }) {
  const outputRoot = `${output}/${process.env.TARO_ENV}`
  const before = path.resolve(root, config.outputRoot ?? 'dist')
  const patterns = (config.copy?.patterns ?? []).map((pattern) => {
    const inside = path.relative(before, path.resolve(root, pattern.to))
    return inside.startsWith('..') ? pattern : { ...pattern, to: path.join(outputRoot, inside) }
  })
  return { ...config, outputRoot, copy: { ...config.copy, patterns } }
}

function withConstants(config, variant, variants) {
  const appid = process.env.TARO_ENV === 'weapp' ? variant?.appid : variant?.appids[process.env.TARO_ENV]
  // Taro writes this into the build's project config.
  if (appid) process.env.TARO_APP_ID = appid
  const own = variant
    ? { ...variant.constants, TARO_APP_VARIANT: variant.name, ...(appid && { TARO_APP_ID: appid }) }
    : {}
  const defined = Object.entries(own).map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)])
  // Reading a name that a build has not defined would throw.
  const names = ['TARO_APP_VARIANT', 'TARO_APP_ID', ...variants.flatMap(({ constants }) => Object.keys(constants))]
  return {
    ...config,
    env: { ...Object.fromEntries(names.map((name) => [name, 'undefined'])), ...config.env },
    defineConstants: { ...config.defineConstants, ...Object.fromEntries(defined) },
  }
}

function withColors(config, { theme: { colors } }) {
  const plugin = { [path.join(__dirname, 'postcss.js')]: { enable: true, config: { colors } } }
  const extend = (target) => ({ ...target, postcss: { ...target?.postcss, ...plugin } })
  return { ...config, mini: extend(config.mini), h5: extend(config.h5) }
}

/** `shared` is what config/index.js would export without variants: a config, or a function that gives one. */
module.exports = (shared) => async (merge, options) => {
  const base = typeof shared === 'function' ? await shared(merge, options) : shared
  if (!process.env.TARO_ENV) return base
  const variants = exitOnMistake(() => readVariants(root))
  const variant = exitOnMistake(() => variantFor(options.mode, variants, path.join(root, base.sourceRoot ?? 'src')))
  const config = withConstants(variant ? withColors(withOutput(base, variant), variant) : base, variant, variants)
  const plugin = [path.join(__dirname, 'plugin.js'), { variant, variants, exitOnMistake }]
  return { ...config, plugins: [...(config.plugins ?? []), plugin] }
}
