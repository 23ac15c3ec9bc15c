// What an app's modules use, taken together, and which of the runtime's files that calls for.
const { ANY, COMPONENT } = require('./read')

/** `aria-label` and `ariaLabel` are one name. */
const looseName = (name) => name.replaceAll('-', '').toLowerCase()

function matcher(pattern) {
  if (!pattern.includes('*')) return (name) => looseName(name) === looseName(pattern)
  const expression = new RegExp(`^${pattern.replaceAll('*', '.*')}$`)
  return (name) => expression.test(name)
}

class Usage {
  words = new Set()
  /** The props given to each tag. */
  tags = new Map()
  #allWords

  /** Takes what read.js gives for each module. */
  constructor(modules) {
    for (const { words, props } of modules) {
      for (const word of words) this.words.add(word)
      for (const pair of props) {
        const [tag, prop] = pair.split(' ')
        this.tags.set(tag, (this.tags.get(tag) ?? new Set()).add(prop))
      }
    }
  }

  /** Those given to the tag, or to one that the code does not show. With `ANY` among them, there may be more. */
  propsOf(tag) {
    return new Set([tag, ANY].flatMap((name) => [...(this.tags.get(name) ?? [])]))
  }

  /** Whether any code may give the attribute to the tag. */
  mayGive(tag, attribute) {
    const props = this.propsOf(tag)
    return props.has(ANY) || [...props].some(matcher(attribute))
  }

  /** Whether some name or string in the code holds this text, as `onTransitionEnd` does `transitionend`. */
  mentions(text) {
    this.#allWords ??= looseName([...this.words].join(' '))
    return this.#allWords.includes(looseName(text))
  }

  /** Whether the code has `<tag>` or `<tag prop>`. In a spread of props, any name in the code may be one. */
  #hasElement(sign) {
    const [tagPattern, propPattern] = sign.slice(1, -1).split(' ')
    const isComponent = (name) => name.startsWith(COMPONENT)
    const isTag = (tag) => isComponent(tag) === isComponent(tagPattern) && matcher(tagPattern)(tag)
    return [...this.tags].some(([tag, props]) => {
      // `cloneElement` gives props to an element, but makes none.
      if (tag === ANY ? !propPattern && !props.has(ANY) : !isTag(tag)) return false
      return !propPattern || [...props, ...(props.has(ANY) ? this.words : [])].some(matcher(propPattern))
    })
  }

  /**
   * The files in src/weapp/parts.json that the app needs. Any one of a file's signs is enough:
   *
   *   name         a property, an import or a word in a string
   *   name()       a call of that function or method. `name(none)` is one with no arguments
   *   <tag prop>   an element, with that prop if one is given. `*` is any text, and `@*` any React component
   *   parts/name   that other file is needed
   *   (web)        the build is for the web
   *   (native)     the project has a `native` folder
   *   a & b        both
   *
   * read.js notes a few more by name, such as `wx[key]`. `stated` holds names and files that count as used.
   */
  filesNeeded(table, stated) {
    const has = (sign) => {
      if (stated.includes(sign)) return true
      if (Object.hasOwn(table, sign)) return table[sign].some((signs) => signs.split(' & ').every(has))
      return sign.startsWith('<') ? this.#hasElement(sign) : this.words.has(sign)
    }
    return Object.keys(table).filter(has)
  }
}

module.exports = { looseName, Usage }
