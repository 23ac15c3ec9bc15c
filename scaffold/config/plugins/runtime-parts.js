// src/weapp holds the whole runtime. This leaves out of a build the files in its parts.json that no code calls for.
// To carry one that the code does not show, add it, or a name from that table, to `uses` in ../runtime.json.
const fs = require('node:fs')
const path = require('node:path')
const { answerNeeds } = require('./usage/needs')
const parseRuntime = require('./usage/parse-runtime')
const watchUsage = require('./usage/watch')

/** The files that load the optional ones. */
const LISTS = ['index.ts', 'web/apis/index.ts', 'web/elements/drawn.ts']
const TREE = 'parts/app-elements'
/** Loading these does nothing, which webpack cannot tell. */
const INERT = ['core/hooks.ts', 'jsx/index.ts', 'jsx/jsx-runtime.ts']

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

function readSettings(tables) {
  const file = path.join(__dirname, '../runtime.json')
  const fail = (reason) => {
    throw new Error(`${file}: ${reason}`)
  }
  let settings
  try {
    settings = readJson(file)
  } catch (error) {
    fail(error.message)
  }
  const { version, everything = false, uses = [] } = settings ?? {}
  if (version > 1) fail(`it is in version ${version} of its format. Upgrade taroize and convert again.`)
  if (typeof everything !== 'boolean') fail('"everything" must be true or false')
  if (!Array.isArray(uses)) fail('"uses" must be a list')
  const known = tables.flatMap(Object.entries).flat(2)
  for (const name of uses) if (!known.includes(name)) fail(`"${name}" is not in src/weapp/parts.json or needs.json`)
  return { everything, uses }
}

/** A list without its statements for the files in `dropped`. The web's `leftOut` gets the names of their APIs. */
function withoutFiles(source, list, dropped, table) {
  const edits = []
  const leftOut = []
  for (const node of parseRuntime(source).program.body) {
    const file = node.source && path.posix.join(path.posix.dirname(list), node.source.value)
    const isImport = node.type === 'ImportDeclaration'
    const bindsNames = isImport && node.specifiers.length > 0
    // A part that is imported for its effects plugs into the element tree, and is of no use without it.
    const lacksTree = isImport && file in table && file.startsWith('parts/') && dropped.includes(TREE)
    const [variable] = node.declaration?.declarations ?? []
    if ((dropped.includes(file) || lacksTree) && !bindsNames) {
      edits.unshift([node, 'export {};'])
      leftOut.push(...table[file].filter((sign) => /^\w+$/.test(sign)))
    } else if (variable?.id.name === 'leftOut') edits.unshift([variable.init, JSON.stringify(leftOut)])
  }
  return edits.reduce((text, [{ start, end }, added]) => text.slice(0, start) + added + text.slice(end), source)
}

function leaveOutUnused(ctx) {
  const runtime = path.join(ctx.paths.sourcePath, 'weapp')
  if (!fs.existsSync(path.join(runtime, 'parts.json'))) return
  const table = readJson(path.join(runtime, 'parts.json'))
  const needsFile = path.join(runtime, 'needs.json')
  const needs = fs.existsSync(needsFile) ? readJson(needsFile) : {}
  const { everything, uses } = readSettings([table, needs])
  const stated = [...uses]
  if (process.env.TARO_ENV === 'h5') stated.push('(web)')
  if (fs.existsSync(path.join(ctx.paths.appPath, 'native'))) stated.push('(native)')
  const all = { ...table, ...needs }
  // A part must be there before the code that needs it, which a hot update could not arrange.
  const findNeeded = (usage, { watchMode }) =>
    everything || watchMode ? Object.keys(all) : usage.filesNeeded(all, stated)
  function chooseDropped(usage, compiler) {
    const needed = findNeeded(usage, compiler)
    return Object.keys(table).filter((file) => !needed.includes(file))
  }
  const watcher = watchUsage(ctx)
  answerNeeds(watcher, runtime, findNeeded)
  for (const list of LISTS)
    watcher.rewrite(path.join(runtime, list), chooseDropped, (source, dropped) =>
      withoutFiles(source, list, dropped, table),
    )
  ctx.modifyWebpackChain(({ chain }) => {
    const files = INERT.map((file) => path.join(runtime, file))
    chain.module
      .rule('inertRuntime')
      .test((file) => files.includes(file))
      .set('sideEffects', false)
  })
  // Taro's parser for `dangerouslySetInnerHTML` goes the same way.
  watcher.rewrite(
    path.join(path.dirname(require.resolve('@tarojs/runtime')), 'dom-external/index.js'),
    (usage, { watchMode }) =>
      Boolean(everything || watchMode) || usage.mentions('innerHTML') || usage.mentions('insertAdjacentHTML'),
    (source, isUsed) => (isUsed ? source : source.replace('if (ENABLE_INNER_HTML)', 'if (false)')),
  )
  // Webpack takes this line for a use of all that Taro's runtime exports, the parser included.
  watcher.rewrite(
    require.resolve('@tarojs/taro'),
    () => true,
    (source) =>
      source.replace("const { hooks } = require('@tarojs/runtime')", "const hooks = require('@tarojs/runtime').hooks"),
  )
}

module.exports = Object.assign(leaveOutUnused, { withoutFiles })
