// A webpack loader that shortens a CSS Module's table, `{ "row": "row_1a2b3", … }`, to its names and their one suffix.
// In a large app the tables are a twentieth of the main package.
module.exports = (source) =>
  source.replace(/^export default (\{.*\});$/m, (statement, json) => {
    const entries = Object.entries(JSON.parse(json))
    const suffix = entries[0]?.[1].slice(entries[0][0].length)
    const isRegular = entries.every(([name, scoped]) => scoped === name + suffix && !name.includes(' '))
    if (entries.length < 4 || !isRegular) return statement
    const names = JSON.stringify(entries.map(([name]) => name).join(' '))
    const add = `(table, name) => ((table[name] = name + ${JSON.stringify(suffix)}), table)`
    return `export default ${names}.split(' ').reduce(${add}, {});`
  })
