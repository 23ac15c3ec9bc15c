// What a module may do with the `setData` of `useData`. Only a call with one literal of plain keys rules anything out.
const childrenOf = require('./children')

const [PATH, CALLBACK] = ['setData(path)', 'setData(callback)']
const HOOK = 'useData'

const isPlainKey = ({ key, computed }) => key && !computed && !/[.[]/.test(key.name ?? key.value)

/** Every node, each with its parent. */
function nodesIn(node, parent, found = []) {
  found.push([node, parent])
  for (const child of childrenOf(node)) nodesIn(child, node, found)
  return found
}

/** The names for the hook's result and for its second item, and the nodes that do nothing but set them. */
function findVariables(nodes) {
  const [results, setters, understood] = [new Set(), new Set(), new Set()]
  // Babel turns `[a, b] = x` into `list = _slicedToArray(x, 2), a = list[0], b = list[1]`.
  const unsliced = (node) => (/^_slicedToArray\d*$/.test(node?.callee?.name) ? node.arguments[0] : node)
  for (const [{ type, id, init }] of nodes) {
    if (type !== 'VariableDeclarator' || !init) continue
    const isItem = init.type === 'MemberExpression' && typeof init.property.value === 'number'
    const source = isItem ? init.object : unsliced(init)
    if (source.callee?.name !== HOOK && !results.has(source.name)) continue
    const isList = !isItem && id.type === 'ArrayPattern' && id.elements[0]?.type !== 'RestElement'
    const named = isList ? id.elements[1] : isItem && init.property.value !== 1 ? null : id
    if (named && named.type !== 'Identifier') continue
    if (named) (isList || isItem ? setters : results).add(named.name)
    understood.add(named).add(source.callee ?? source)
  }
  return { results, setters, understood }
}

/** The signs, for needs.json, of a module that names `useData`. */
module.exports = function readSetData(program) {
  const nodes = nodesIn(program)
  const { results, setters, understood } = findVariables(nodes)
  return nodes.flatMap(([node, parent]) => {
    const name = node.name ?? node.value
    if (understood.has(node) || (parent?.type === 'ImportSpecifier' && parent.local.name === HOOK)) return []
    if (name === HOOK || results.has(node.name)) return [PATH, CALLBACK]
    if (!setters.has(node.name)) return []
    const [patch, ...others] = parent.arguments ?? []
    if (parent.callee !== node || patch?.type === 'SpreadElement') return [PATH, CALLBACK]
    const isPlain = patch?.type === 'ObjectExpression' && patch.properties.every(isPlainKey)
    return [...(isPlain ? [] : [PATH]), ...(others.length ? [CALLBACK] : [])]
  })
}
