import type { Markup } from '../program/markup'
import { isElement, type Tag } from '../program/outline'
import { isPackaged } from '../protocol'
import { satisfy } from './conditions'
import { type Draft, MAX_LENGTH } from './draft'
import { type Bindings, literal, member, type Scope, type Term, UNKNOWN } from './terms'
import { fill } from './values'

export interface Context {
  /** The page or component whose table of components applies. */
  unit: string
  file: string
  scope: Scope
  loops: number
  calls: number
}

export interface Branch {
  /** Absent from the branch that shows nothing. */
  tag?: Tag
  /** Narrows the draft so that this branch is taken, and says whether it could. */
  enter(): boolean
  visit(): void
}

/** Attributes that a handler or a user reads. Others, such as `style`, keep the page's own values. */
const CONTENT = /^(data-|model:|(id|value|url|placeholder|nodes|name|title|text|label|content|desc|price|num)$)/
const PICTURE = /^(src|poster|thumb|image)$/
/** Properties by which a custom component customarily shows its children. */
const OPENERS = ['show', 'visible', 'open']
const MAX_CALLS = 40

const has = (tag: Tag, name: string) => Object.hasOwn(tag.attributes, name)
const listOf = (tag: Tag): string | undefined => tag.attributes['wx:for'] ?? tag.attributes['wx:for-items']

/** Follows a page's templates as its data would be drawn. Subclasses decide which branches and rows there are. */
export abstract class Walk {
  constructor(
    protected readonly markup: Markup,
    private readonly bindings: Bindings,
    protected readonly draft: Draft,
  ) {}

  protected abstract choose(branches: Branch[]): void
  /** `rows` is how many the list has so far. */
  protected abstract repeat(tag: Tag, context: Context, row: (index: number) => boolean, rows: number): void
  protected abstract reach(tag: Tag, context: Context): void

  protected term(source: string, { scope }: Context): Term {
    return this.bindings.term(source, scope, this.keyOf)
  }

  private readonly keyOf = (key: Term) => {
    if (key.kind !== 'path' && key.kind !== 'value') return undefined
    const value =
      key.kind === 'value' ? key.value : this.draft.settle(key.path, [this.draft.ownValue(key.path) || 0, 1])
    if (typeof value !== 'number') return String(value)
    return value >= 0 && value < MAX_LENGTH ? value : undefined
  }

  nodes(nodes: Tag['children'], context: Context): void {
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at]
      if (typeof node === 'string') this.text(node, context)
      else if (listOf(node) !== undefined) this.loop(node, context)
      else {
        const chain = [node]
        const continues = (next: Tag | string | undefined): next is Tag =>
          typeof next === 'object' && (has(next, 'wx:elif') || has(next, 'wx:else'))
        while (has(node, 'wx:if') && continues(nodes[at + 1])) chain.push(nodes[++at] as Tag)
        this.chain(chain, context)
      }
    }
  }

  protected text(_source: string, _context: Context): void {}

  private chain(tags: Tag[], context: Context): void {
    if (!has(tags[0], 'wx:if')) return this.gate(tags[0], context)
    const holds = (tag: Tag, wanted: boolean) => {
      const source = tag.attributes['wx:if'] ?? tag.attributes['wx:elif']
      return source === undefined ? wanted : satisfy(this.draft, this.term(source, context), wanted)
    }
    const skips = (count: number) => tags.slice(0, count).every((tag) => holds(tag, false))
    this.choose([
      ...tags.map((tag, index) => ({
        tag,
        // Its own condition goes first: it leaves fewer choices than failing the earlier ones does.
        enter: () => holds(tag, true) && skips(index),
        visit: () => this.gate(tag, context),
      })),
      { enter: () => skips(tags.length), visit() {} },
    ])
  }

  /** `hidden`, and the like on a pop-up, is a condition too. */
  private gate(tag: Tag, context: Context): void {
    const names = this.markup.component(context.unit, tag) ? ['hidden', ...OPENERS] : ['hidden']
    const name = names.find((one) => tag.attributes[one]?.includes('{{'))
    if (!name) return this.tag(tag, context)
    const shown = (wanted: boolean) =>
      satisfy(this.draft, this.term(tag.attributes[name], context), wanted !== (name === 'hidden'))
    this.choose([
      { tag, enter: () => shown(true), visit: () => this.tag(tag, context) },
      { enter: () => shown(false), visit() {} },
    ])
  }

  private loop(tag: Tag, context: Context): void {
    const list = this.term(listOf(tag)!, context)
    const source = list.kind === 'operation' && list.operator === '||' ? list.operands[0] : list
    const { 'wx:for-item': itemName = 'item', 'wx:for-index': indexName = 'index' } = tag.attributes
    const own = source.kind === 'path' ? this.draft.ownValue(source.path) : undefined
    // A count, or an object used as a table, keeps its shape.
    const isList =
      source.kind === 'path' && (!own || Array.isArray(own) || !Object.keys(own).length) && typeof own !== 'number'
    const row = (index: number) => {
      const exists = isList
        ? this.draft.require([...source.path, 'length'], (length) => Number(length) > index, [index + 1])
        : index === 0
      if (!exists) return false
      const scope: Scope = (name) => {
        if (name === itemName) return isList ? member(source, index) : UNKNOWN
        if (name === indexName) return isList ? literal(index) : UNKNOWN
        return context.scope(name)
      }
      this.chain([tag], { ...context, scope, loops: context.loops + 1 })
      return true
    }
    this.repeat(tag, context, row, isList ? this.draft.rows(source.path) : 1)
  }

  private tag(tag: Tag, context: Context): void {
    const inner = { ...context, calls: context.calls + 1 }
    if (tag.name === 'wxs' || inner.calls > MAX_CALLS) return
    if (tag.name === 'template') return has(tag, 'is') ? this.call(tag, inner) : undefined
    const included = tag.name === 'include' && this.markup.source(context.file, tag)
    if (included) return this.nodes(this.markup.tags(included), { ...inner, file: included })
    if (isElement(tag)) this.reach(tag, context)
    this.nodes(tag.children, context)
    const unit = this.markup.component(context.unit, tag)
    if (!unit || isPackaged(unit)) return
    const scope: Scope = (name) => {
      const given = Object.keys(tag.attributes).find(
        (key) => key.replace(/^model:|-/g, '').toLowerCase() === name.toLowerCase(),
      )
      if (!given) return UNKNOWN
      return tag.attributes[given] ? this.term(tag.attributes[given], context) : literal(true)
    }
    this.enter(tag, () => this.nodes(this.markup.tags(`${unit}.wxml`), { ...inner, unit, file: `${unit}.wxml`, scope }))
  }

  /** Goes into a template or a component. */
  protected abstract enter(tag: Tag, visit: () => void): void

  private call(tag: Tag, context: Context): void {
    const name = this.term(tag.attributes.is, context)
    const data = this.bindings.object(tag.attributes.data ?? '', context.scope, this.keyOf)
    const isNamed = (value: string): Term => ({ kind: 'operation', operator: '===', operands: [name, literal(value)] })
    const callable = [...this.markup.templates(context.file)].filter(
      ([key]) => name.kind !== 'value' || name.value === key,
    )
    this.choose(
      callable.map(([key, { file, tag: definition }]) => ({
        tag: name.kind === 'value' ? tag : definition,
        enter: () => satisfy(this.draft, isNamed(key), true),
        visit: () =>
          this.enter(tag, () =>
            this.nodes(definition.children, { ...context, file, scope: (field) => member(data, field) }),
          ),
      })),
    )
  }

  protected fillAttributes(tag: Tag, context: Context): void {
    for (const [name, source] of Object.entries(tag.attributes)) {
      if (!source.includes('{{')) continue
      if (PICTURE.test(name)) fill(this.draft, this.term(source, context), 'picture')
      else if (name === 'range') this.fillRange(this.term(source, context), tag.attributes['range-key'])
      else if (CONTENT.test(name))
        fill(
          this.draft,
          this.term(source, context),
          name === 'value' && /picker|slider/.test(tag.name) ? 'number' : 'text',
        )
    }
  }

  private fillRange(range: Term, key?: string): void {
    if (range.kind !== 'path' || Object(this.draft.ownValue(range.path)).length) return
    for (const index of [0, 1, 2])
      fill(this.draft, key ? member(member(range, index), key) : member(range, index), 'text')
  }
}
