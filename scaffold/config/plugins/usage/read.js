// Reads from a module's syntax tree, after Babel, the names that it uses and the props that it gives to each tag.
const childrenOf = require('./children')
const readSetData = require('./set-data')

const COMPONENTS = '@tarojs/components'
/** In place of a tag or a prop: the code does not show which. */
const ANY = '*'
/** The tag of a React component is this, and then the tag of the host that it has if it is a converted one. */
const COMPONENT = '@'
const JSX_CALL = /^_?(jsxs?|jsxDEV|createElement)\d*$/
/** These act on any tap that reaches them, as a button does with one of these props. */
const CONTROLS = ['navigator', 'functional-page-navigator', 'picker', 'label', 'checkbox', 'radio']
const CONTROL_PROPS = ['formType', 'openType']

const dashed = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
const wordsIn = (text) => text.match(/[\w$-]+/g) ?? []
const isText = (node) => node?.type === 'Literal' && typeof node.value === 'string'
const nameOfKey = (key, computed) => (computed || isText(key) ? (isText(key) ? key.value : undefined) : key?.name)

const holds = (node, test) => test(node) || childrenOf(node).some((child) => holds(child, test))

/** The props in a JSX call as a map to their values. Babel turns a spread into a call with the objects to merge. */
function propsIn(node) {
  if (!node || node.value === null) return new Map()
  if (node.type === 'CallExpression') return new Map([[ANY], ...node.arguments.flatMap((each) => [...propsIn(each)])])
  if (node.type !== 'ObjectExpression') return new Map([[ANY]])
  return new Map(node.properties.map(({ key, computed, value }) => [nameOfKey(key, computed) ?? ANY, value]))
}

class Reader {
  /** Names of properties and imports, words in strings, and the notes on calls that parts.json has as signs. */
  words = new Set()
  /** Each is a tag and a prop with a space between them. Every tag has the empty prop. */
  props = new Set()
  /** The tag that each import of a built-in component stands for. */
  #tags = new Map()
  /** The import or property that a variable was set from. */
  #origins = new Map()
  /** Variables that may hold a WXS module: imports, and results of `wxs()`. */
  #modules = new Set()
  /** Nodes that a call above them has accounted for. */
  #understood = new Set()

  constructor({ body }) {
    for (const node of body) if (node.type === 'ImportDeclaration') this.#readImport(node)
    for (const node of body) if (node.type !== 'ImportDeclaration') this.#visit(node, false)
  }

  #give(tag, ...props) {
    for (const prop of ['', ...props]) this.props.add(`${tag} ${prop}`)
  }

  #nameOf(node) {
    if (node?.type === 'SequenceExpression') return this.#nameOf(node.expressions.at(-1))
    if (node?.type === 'MemberExpression') return nameOfKey(node.property, node.computed)
    return node?.type === 'Identifier' ? (this.#origins.get(node.name) ?? node.name) : undefined
  }

  #isModule(node) {
    return node.type === 'Identifier' && this.#modules.has(node.name)
  }

  #readImport({ source, specifiers }) {
    for (const { imported, local } of source.value === 'react' ? [] : specifiers) {
      const name = nameOfKey(imported)
      this.#modules.add(local.name)
      if (source.value === COMPONENTS && name) this.#tags.set(local.name, dashed(name))
      else if (source.value === COMPONENTS) this.#give(ANY, ANY)
      else if (name) {
        this.words.add(name)
        this.#origins.set(local.name, name)
      }
    }
  }

  #visit(node, isInControl) {
    const isControl = node.type === 'CallExpression' ? this.#readCall(node, isInControl) : this.#readNode(node)
    for (const key in node) {
      const value = node[key]
      if (!value || typeof value !== 'object') continue
      const isName = (key === 'key' || key === 'property') && !node.computed && value.type === 'Identifier'
      if (isName) this.words.add(value.name)
      else for (const child of [value].flat()) if (child?.type) this.#visit(child, isInControl || Boolean(isControl))
    }
  }

  #readNode(node) {
    const [variable, value] = [node.id ?? node.left, node.init ?? node.right]
    const isSet = node.type === 'VariableDeclarator' || node.operator === '='
    if (isSet && variable.type === 'Identifier' && value?.type === 'MemberExpression')
      this.#origins.set(variable.name, this.#nameOf(value))
    if (isSet && ['wxs', 'require'].includes(this.#nameOf(value?.callee))) this.#modules.add(variable.name)

    const text = node.type === 'TemplateElement' ? node.value.cooked : isText(node) && node.value
    for (const word of wordsIn(text || '')) this.words.add(word)
    if (text === COMPONENTS) this.#give(ANY, ANY)
    if (node.type === 'ExportSpecifier') this.words.add(nameOfKey(node.local))
    if (node.computed && this.#nameOf(node.object) === 'wx' && !isText(node.property)) this.words.add('wx[key]')

    // What is handed on as a value may be used in any way.
    if (this.#understood.has(node)) return
    if (node.type === 'Identifier' && this.#tags.has(node.name)) this.#give(this.#tags.get(node.name), ANY)
    if (this.#nameOf(node) === 'withWeapp') this.words.add('withWeapp(component)')
  }

  /** Returns whether it makes a control. */
  #readCall({ callee, arguments: given }, isInControl) {
    const name = this.#nameOf(callee)
    const isIndirect = callee.type === 'MemberExpression' && ['call', 'apply', 'bind'].includes(name)
    this.words.add(`${isIndirect ? this.#nameOf(callee.object) : name}()`)
    if (!given.length) this.words.add(`${name}(none)`)
    else if (!isIndirect && /^bind(Catch|Mut)?$/.test(name) && holds(given[0], (node) => this.#isModule(node)))
      this.words.add('bind(module)')

    if (name === 'withWeapp') {
      const type = propsIn(given[1]).get('type')?.value
      if (type === 'page' || type === 'app' || this.#nameOf(given[0]?.callee) === 'registered')
        this.#understood.add(callee)
    }
    if (name === 'cloneElement') this.#give(ANY, ...propsIn(given[1]).keys())
    // `document.createElement` takes no props.
    if (!JSX_CALL.test(name) || given.length < 2) return false
    const isComponent = !isText(given[0]) && !this.#tags.has(given[0].name) && this.#nameOf(given[0]) !== 'Fragment'
    if (isComponent && (/jsxs|jsxDEV/.test(name) || given.length > 3)) this.words.add('component(children)')
    return this.#readElement(given[0], propsIn(given[1]), isInControl)
  }

  #readElement(type, props, isInControl) {
    this.#understood.add(type)
    const host = props.get('host-tag')?.value ?? 'weapp-host'
    const tag = isText(type) ? type.value : (this.#tags.get(type.name) ?? COMPONENT + host)
    this.#give(tag, ...props.keys())
    for (const [prop, value] of props) {
      if (this.#nameOf(value?.callee) !== 'bindCatch') continue
      // Only the platform's own `catch` stops these.
      const event = prop === (tag.startsWith(COMPONENT) ? 'onTap' : 'onClick') ? 'tap' : prop.slice(2).toLowerCase()
      if (event === 'tap' ? isInControl : tag === 'movable-view' && /^[hv]touchmove$/.test(event))
        this.#give(tag, `catch:${event}`)
    }
    return CONTROLS.includes(tag) || (tag === 'button' && CONTROL_PROPS.some((prop) => props.has(prop)))
  }
}

/** The result is plain data, which webpack can cache. */
function readModule(program) {
  const { words, props } = new Reader(program)
  if (words.has('useData')) for (const sign of readSetData(program)) words.add(sign)
  return { words: [...words], props: [...props] }
}

/** Taro's own code around a page or the app counts only for the config in it, which may name native components. */
function readEntry(program) {
  const isNative = ({ key }) => nameOfKey(key) !== 'comp'
  const namesNatives = ({ key, value }) => nameOfKey(key) === 'usingComponents' && value?.properties?.some(isNative)
  return { words: holds(program, namesNatives) ? ['usingComponents'] : [], props: [] }
}

const readJson = (value) => ({ words: wordsIn(JSON.stringify(value) ?? ''), props: [] })

module.exports = { ANY, COMPONENT, dashed, readEntry, readJson, readModule }
