// What a project's build would find in its scripts, without the build. esbuild stands in for Taro's Babel.
const { parse } = require('@babel/parser')
const { transformSync } = require('esbuild')
const { withoutFiles } = require('../../scaffold/config/plugins/runtime-parts')
const { withAnswers } = require('../../scaffold/config/plugins/usage/needs')
const { readEntry, readModule } = require('../../scaffold/config/plugins/usage/read')
const { Usage } = require('../../scaffold/config/plugins/usage/usage')

function readScript([file, text]) {
  const { code } = transformSync(text, {
    loader: file.endsWith('.ts') ? 'ts' : 'tsx',
    jsx: 'automatic',
    target: 'es2019',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  })
  const read = /\.config\.[jt]s$/.test(file) ? readEntry : readModule
  return read(parse(code, { sourceType: 'unambiguous', allowReturnOutsideFunction: true, plugins: ['estree'] }).program)
}

const isOwnScript = (file) => /^src\/(?!weapp\/).*(?<!\.d)\.[jt]sx?$/.test(file)

/** Takes pairs of a path in the project and its text. */
const usageOf = (files) => new Usage(files.filter(([file]) => isOwnScript(file)).map(readScript))

/** Takes a project's texts by path. Gives what its build needs, and the texts as the build would compile them. */
function asBuilt(texts) {
  const [parts, needs] = ['parts', 'needs'].map((name) => JSON.parse(texts[`src/weapp/${name}.json`]))
  const { uses } = JSON.parse(texts['config/runtime.json'])
  const needed = usageOf(Object.entries(texts)).filesNeeded({ ...parts, ...needs }, uses)
  const dropped = Object.keys(parts).filter((file) => !needed.includes(file))
  const built = {
    ...texts,
    'src/weapp/index.ts': withoutFiles(texts['src/weapp/index.ts'], 'index.ts', dropped, parts),
  }
  for (const file of Object.keys(texts))
    if (/^src\/weapp\/.*\.ts$/.test(file) && texts[file].includes('needs('))
      built[file] = withAnswers(texts[file], needed)
  return { needs: needed.filter((name) => name in needs), texts: built }
}

module.exports = { asBuilt, usageOf }
