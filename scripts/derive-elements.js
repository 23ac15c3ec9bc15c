// Writes src/analyze/taro-elements.json from a Taro installation.
// usage: node scripts/derive-elements.js <folder that holds node_modules>
const fs = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')

function deriveElements(folder) {
  const load = createRequire(path.resolve(folder, 'package.json'))
  const { Weapp } = load('@tarojs/plugin-platform-weapp')
  const { toDashed } = load('@tarojs/shared')
  const platform = new Weapp({ helper: load('@tarojs/helper') }, {}, {})
  platform.modifyTemplate({})
  const { internalComponents, nestElements } = platform.template
  const exported = ['@tarojs/plugin-platform-weapp/dist/components-react.js', '@tarojs/components/mini/index.js']
    .map((file) => fs.readFileSync(path.join(folder, 'node_modules', file), 'utf8'))
    .join('')

  const elements = {}
  for (const name of Object.keys(internalComponents).sort()) {
    if (!exported.includes(`const ${name} =`) || /^(Block|Slot|NativeSlot|Script)$/.test(name)) continue
    const tag = toDashed(name)
    const entries = Object.entries(internalComponents[name])
    elements[tag] = {
      name,
      attributes: Object.fromEntries(entries.filter(([key]) => !key.startsWith('bind'))),
      events: entries.filter(([key]) => /^bind[A-Z]/.test(key)).map(([key]) => key.slice(4)),
      nesting: nestElements.get(tag === 'text' ? 'static-text' : tag) ?? 1,
    }
  }
  return elements
}

module.exports = { deriveElements }

if (require.main === module) {
  const rows = Object.entries(deriveElements(process.argv[2])).map(([tag, row]) => `  "${tag}": ${JSON.stringify(row)}`)
  fs.writeFileSync(path.join(__dirname, '../src/analyze/taro-elements.json'), `{\n${rows.join(',\n')}\n}\n`)
}
