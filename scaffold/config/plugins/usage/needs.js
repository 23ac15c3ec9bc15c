// Answers each `needs('…')` in src/weapp: yes in an app with the element tree, and else by the signs in needs.json.
const fs = require('node:fs')
const path = require('node:path')
const { types } = require('@babel/core')
const parseRuntime = require('./parse-runtime')

/** The source with `true` or `false` for each question. Webpack drops the branches that cannot run. */
function withAnswers(source, needed) {
  const isNeeded = (name) => needed.includes('tree') || needed.includes(name)
  const calls = []
  types.traverseFast(parseRuntime(source), (node) => {
    if (node.callee?.name === 'needs') calls.unshift(node)
  })
  return calls.reduce(
    (text, { start, end, arguments: [need] }) => text.slice(0, start) + isNeeded(need.value) + text.slice(end),
    source,
  )
}

/** `findNeeded(usage, compiler)` gives the names of all that the app needs. */
function answerNeeds(watcher, runtime, findNeeded) {
  function choose(usage, compiler) {
    // Until the app has been read, the usual answer saves building these files again.
    const needed = usage.words.size ? findNeeded(usage, compiler) : ['tree']
    return needed.includes('tree') ? ['tree'] : needed
  }
  for (const name of fs.readdirSync(runtime, { recursive: true })) {
    const file = path.join(runtime, name)
    if (name.endsWith('.ts') && fs.readFileSync(file, 'utf8').includes('needs('))
      watcher.rewrite(file, choose, withAnswers)
  }
}

module.exports = { answerNeeds, withAnswers }
