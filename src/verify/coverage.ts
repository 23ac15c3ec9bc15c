import type { Markup, Part } from './program/markup'
import { allTags, isElement, type Tag } from './program/outline'
import { type Exercised, isPackaged, type Obstacle, type Outlook, type Place } from './protocol'

export interface Share {
  exercised: number
  total: number
}

export interface Gap {
  place: Place
  /** A tag, or the attribute that binds a handler. */
  name: string
  reason: Obstacle | 'not-tried' | 'condition' | 'empty-list' | 'uncalled' | 'not-shown'
  /** The attribute that kept the element off the screen, as written on it or on a tag around it. */
  cause?: string
}

type Absence = Pick<Gap, 'reason' | 'cause'>

const UNSEEN: Absence = { reason: 'not-shown' }
/** Attributes that can keep a tag off the screen. */
const GUARDS: [attribute: string, reason: Gap['reason']][] = [
  ['wx:if', 'condition'],
  ['wx:elif', 'condition'],
  ['wx:else', 'condition'],
  ['wx:for', 'empty-list'],
  ['wx:for-items', 'empty-list'],
  ['hidden', 'condition'],
]

function guardOf({ name, attributes }: Tag): Absence | undefined {
  if (name === 'template' && attributes.name) return { reason: 'uncalled', cause: attributes.name }
  const [attribute, reason] = GUARDS.find(([one]) => one in attributes) ?? []
  if (!attribute || !reason) return undefined
  return { reason, cause: attributes[attribute] ? `${attribute}="${attributes[attribute]}"` : attribute }
}

export interface TemplateCoverage {
  file: string
  /** It belongs to an npm package, and is left out of the app's totals. */
  packaged: boolean
  elements: Share
  handlers: Share
  gaps: Gap[]
}

export const sum = (shares: Share[]): Share => ({
  exercised: shares.reduce((count, share) => count + share.exercised, 0),
  total: shares.reduce((count, share) => count + share.total, 0),
})

/** Rounded down, so that 100 means all. */
export const percent = ({ exercised, total }: Share): number => (total ? Math.floor((100 * exercised) / total) : 100)

function handlersOf(tag: Tag): { name: string; key: string }[] {
  return Object.entries(tag.attributes).flatMap(([name, value]) => {
    const event = /^(?:capture-|mut-)?(?:bind|catch):?(.+)$/.exec(name)?.[1]
    return event && value ? { name, key: `${tag.place} ${event.replaceAll('-', '').toLowerCase()}` } : []
  })
}

/** Counts the elements of the original that were on screen, and the handlers that ran, while both apps were compared. */
export class Coverage {
  private readonly elements = new Set<Place>()
  private readonly handlers = new Set<string>()
  private readonly obstacles: Outlook['obstacles'] = {}

  constructor(private readonly markup: Markup) {}

  add({ elements, handlers }: Exercised): void {
    for (const place of elements) this.elements.add(place)
    for (const key of handlers) this.handlers.add(key)
  }

  explain(obstacles: Outlook['obstacles']): void {
    Object.assign(this.obstacles, obstacles)
  }

  /** Blames each element that was not shown on the outermost guard inside which nothing was. */
  private absences(nodes: Tag['children'], found = new Map<Tag, Absence>(), inherited?: Absence): Map<Tag, Absence> {
    for (const tag of nodes) {
      if (typeof tag === 'string') continue
      const entered = !inherited && [...allTags([tag])].some(({ place }) => this.elements.has(place))
      const absence = entered ? undefined : (inherited ?? guardOf(tag) ?? (isElement(tag) ? UNSEEN : undefined))
      if (absence) found.set(tag, absence)
      this.absences(tag.children, found, absence)
    }
    return found
  }

  of({ file, tag: template }: Part): TemplateCoverage {
    const nodes = template ? [template] : this.markup.tags(file)
    const tags = [...allTags(nodes)].filter(isElement)
    const absences = this.absences(nodes)
    const shown = (tag: Tag) => this.elements.has(tag.place)
    const idle = (tag: Tag) => handlersOf(tag).filter(({ key }) => !this.handlers.has(key))
    const total = tags.flatMap(handlersOf).length
    const gapsOf = (tag: Tag): Gap[] =>
      shown(tag)
        ? idle(tag).map(({ name, key }) => ({ place: tag.place, name, reason: this.obstacles[key] ?? 'not-tried' }))
        : [{ place: tag.place, name: `<${tag.name}>`, ...(absences.get(tag) ?? UNSEEN) }]
    return {
      file,
      packaged: isPackaged(file),
      elements: { exercised: tags.filter(shown).length, total: tags.length },
      handlers: { exercised: total - tags.flatMap(idle).length, total },
      gaps: tags.flatMap(gapsOf),
    }
  }
}
