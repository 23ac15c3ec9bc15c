// Rewrites WXML so that glass-easel's compiler reads it as WeChat's classic one does.
import { decodeHTMLStrict } from 'entities/decode'
import MagicString from 'magic-string'
import { TRACE_MARK } from '../protocol'
import { near } from './folder'
import { allTags, type Attribute, isElement, MUSTACHE, type Tag } from './outline'
import { isDefinition, type WxmlFiles } from './wxml-files'

const TYPED_BREAK_OR_MUSTACHE = new RegExp(String.raw`\\[nt]|${MUSTACHE}`, 'g')
const TYPED_BREAKS: Record<string, string> = { '\\n': '&#10;', '\\t': '&#9;' }
/** Added to the name of a template or a module, so that nothing finds it. */
const OUT_OF_REACH = '__outOfReach'

/** The classic compiler lets `\"` open and close a string, as in `title="{{on ? \"a\" : \"b\"}}"`. */
function withPlainQuotes(mustache: string): string {
  const opensWithEscapedQuote = /^[^'"]*\\["']/.test(mustache)
  return opensWithEscapedQuote ? mustache.replace(/\\(["'])/g, '$1') : mustache
}

/** A typed `\n` or `\t` is a line break or a tab. */
const classicValue = (raw: string): string =>
  raw.replace(TYPED_BREAK_OR_MUSTACHE, (part) => TYPED_BREAKS[part] ?? withPlainQuotes(part))

/** Only text that is blank as written is dropped. glass-easel would also drop what is blank once decoded. */
function classicText(raw: string): string {
  const value = classicValue(raw)
  const decoded = decodeHTMLStrict(value)
  return raw.trim() && !decoded.trim() ? `{{${JSON.stringify(decoded)}}}` : value
}

/** Of two equal attributes the last counts, and `wx:for-items` counts before `wx:for`. */
function isOverridden(attribute: Attribute, tag: Tag): boolean {
  if (attribute.name === 'wx:for' && 'wx:for-items' in tag.attributes) return true
  return tag.written.findLast(({ name }) => name === attribute.name) !== attribute
}

function spell({ name, quote }: Attribute, value: string): string {
  const known = name === 'wx:for-items' ? 'wx:for' : name
  const delimiter = quote ?? '"'
  // To the classic engine no value means true, which is a name, and so catches.
  if (!quote && !value && /^(capture-)?catch/.test(name)) return `${name}="true"`
  return quote || value ? `${known}=${delimiter}${value}${delimiter}` : known
}

/** One file with all that it includes. Includes are pasted in, since they share the includer's scope. */
class Expansion {
  /** Included files that define templates. They are imported, so that their templates see their own WXS. */
  private readonly imports = new Set<string>()
  private readonly modules = new Set<string>()

  constructor(
    private readonly files: WxmlFiles,
    private readonly traced: boolean,
  ) {}

  run(file: string): string {
    const body = this.expand(file, [])
    return [...this.imports].map((imported) => `<import src="/${imported}"/>`).join('') + body
  }

  private expand(file: string, includers: string[]): string {
    const { text, tags, texts } = this.files.read(file)
    const output = new MagicString(text)
    const isIncluded = includers.length > 0
    for (const { start, end } of texts) {
      const raw = text.slice(start, end)
      if (raw.trim()) output.update(start, end, classicText(raw))
    }
    const all = [...allTags(tags)]
    for (const tag of all) {
      const changes = this.changedValues(tag, file, isIncluded)
      for (const attribute of tag.written) {
        const value = changes[attribute.name] ?? classicValue(attribute.value)
        output.update(attribute.start, attribute.end, isOverridden(attribute, tag) ? ' ' : spell(attribute, value))
      }
      const afterName = tag.start + 1 + tag.name.length
      if (this.traced && isElement(tag)) output.appendLeft(afterName, ` mark:${TRACE_MARK}="${tag.place}"`)
      if (tag.name === 'wxs') this.modules.add(tag.attributes.module)
    }
    if (isIncluded && all.some(isDefinition)) this.imports.add(file)
    for (const tag of all.filter(({ name }) => name === 'include')) {
      const directives = tag.written.filter(({ name }) => name !== 'src').map((one) => output.slice(one.start, one.end))
      const content = this.included(this.files.source(file, tag), [...includers, file])
      output.overwrite(tag.start, tag.end, `<block ${directives.join(' ')}>${content}</block>`)
    }
    return output.toString()
  }

  /** A file that includes itself is repeated once. */
  private included(file: string | undefined, includers: string[]): string {
    const repeats = includers.filter((includer) => includer === file).length
    return file && repeats < 2 ? this.expand(file, includers) : ''
  }

  /** The attributes of a tag that must change for its links and names to resolve as in WeChat. */
  private changedValues(tag: Tag, file: string, isIncluded: boolean): Record<string, string> {
    const { name, is, src, module } = tag.attributes
    const changes: Record<string, string> = {}
    if (tag.name === 'template') {
      const callable = this.files.templates(file)
      if (name && (isIncluded || callable.get(name)?.tag !== tag)) changes.name = name + OUT_OF_REACH + tag.start
      if (is && !is.includes('{{') && !callable.has(is)) changes.is = is + OUT_OF_REACH
    }
    if (isIncluded && src && (tag.name === 'import' || tag.name === 'wxs')) changes.src = `/${near(file, src)}`
    if (isIncluded && tag.name === 'wxs' && this.modules.has(module)) changes.module = module + OUT_OF_REACH
    return changes
  }
}

/** If `traced`, each element is marked with its place, for coverage and reports. */
export const classicWxml = (files: WxmlFiles, file: string, traced: boolean): string =>
  new Expansion(files, traced).run(file)
