import { isPackaged, type Place } from '../protocol'
import { allTags, isElement, outline, type Tag } from './outline'
import type { Program } from './program'

export interface Definition {
  file: string
  tag: Tag
}

/** A file, or one template in it. */
export type Part = Pick<Definition, 'file'> & Partial<Definition>

/** The WXML files of a program, and the links between them. */
export class Markup {
  private readonly outlines = new Map<string, Tag[]>()
  private readonly definitions = new Map<string, Map<string, Definition>>()

  constructor(private readonly program: Program) {}

  tags(file: string): Tag[] {
    const { folder } = this.program
    if (!this.outlines.has(file)) this.outlines.set(file, folder.has(file) ? outline(file, folder.text(file)) : [])
    return this.outlines.get(file)!
  }

  elements(file: string): Tag[] {
    return [...allTags(this.tags(file))].filter(isElement)
  }

  line(place: Place): string {
    const [, file, line] = /^(.*):(\d+):\d+$/.exec(place)!
    return this.program.folder.text(file).split('\n')[Number(line) - 1].trim().slice(0, 300)
  }

  /** The file that an `<import>` or `<include>` names. */
  source(file: string, tag: Tag): string | undefined {
    return this.program.folder.find(file, tag.attributes.src ?? '', ['', '.wxml'])
  }

  private linked(file: string, ...kinds: string[]): string[] {
    return [...allTags(this.tags(file))].flatMap((tag) => (kinds.includes(tag.name) && this.source(file, tag)) || [])
  }

  /** The templates that `file` can call, by name. */
  templates(file: string): Map<string, Definition> {
    if (!this.definitions.has(file)) {
      const found = [...this.linked(file, 'import'), file].flatMap((home) =>
        [...allTags(this.tags(home))]
          .filter((tag) => tag.name === 'template' && tag.attributes.name)
          .map((tag): [string, Definition] => [tag.attributes.name, { file: home, tag }]),
      )
      this.definitions.set(file, new Map(found))
    }
    return this.definitions.get(file)!
  }

  /** The templates whose names `file` spells out, as in `is="row"` or `is="{{empty ? 'none' : 'row'}}"`. */
  private calledByName(file: string): Definition[] {
    return [...allTags(this.tags(file))]
      .flatMap(({ name, attributes }) => (name === 'template' && attributes.is?.split(/['"]/)) || [])
      .flatMap((name) => this.templates(file).get(name) ?? [])
  }

  /** The custom component that a tag stands for in the page or component `unit`. */
  component(unit: string, tag: Tag): string | undefined {
    const table = this.program.link(unit).config.usingComponents
    return Object.hasOwn(table, tag.name) ? table[tag.name].slice(1) : undefined
  }

  /**
   * The markup by which a page is judged: its file, those that it includes and the templates that they call by name.
   * If these only hold components, the markup of the app's own among them counts too.
   */
  ownParts(route: string, seen = new Set<string>()): Part[] {
    if (seen.has(route)) return []
    seen.add(route)
    const files = new Set([`${route}.wxml`])
    for (const each of files) for (const included of this.linked(each, 'include')) files.add(included)
    const drawsItself = [...files].some((file) => this.elements(file).some((tag) => !this.component(route, tag)))
    const called = new Set([...files].flatMap((file) => this.calledByName(file)).filter(({ file }) => !files.has(file)))
    const units = drawsItself
      ? []
      : [...files].flatMap((file) => this.elements(file).map((tag) => this.component(route, tag)!))
    const inner = units.filter((unit) => !isPackaged(unit)).flatMap((unit) => this.ownParts(unit, seen))
    return [...[...files].map((file) => ({ file })), ...called, ...inner]
  }

  /** Every file that these pages can show. A component that is declared but never used is not among them. */
  reachable(routes: string[]): Set<string> {
    const all = new Set<string>()
    const units = new Set(routes)
    for (const unit of units) {
      const files = new Set([`${unit}.wxml`])
      for (const file of files) {
        all.add(file)
        for (const other of this.linked(file, 'import', 'include')) files.add(other)
        for (const tag of this.elements(file)) units.add(this.component(unit, tag) ?? unit)
      }
    }
    return all
  }
}
