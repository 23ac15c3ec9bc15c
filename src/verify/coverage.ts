import { isPackaged, type Markup } from './program/markup'
import type { Tag } from './program/outline'
import type { Exercised, Obstacle, Outlook, Place } from './protocol'

export interface Share {
  exercised: number
  total: number
}

export interface Gap {
  place: Place
  /** A tag, or the attribute that binds a handler. */
  name: string
  reason: Obstacle | 'not-shown' | 'not-tried'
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

  template(file: string): TemplateCoverage {
    const tags = this.markup.elements(file)
    const shown = (tag: Tag) => this.elements.has(tag.place)
    const idle = (tag: Tag) => handlersOf(tag).filter(({ key }) => !this.handlers.has(key))
    const total = tags.flatMap(handlersOf).length
    const gapsOf = (tag: Tag): Gap[] =>
      shown(tag)
        ? idle(tag).map(({ name, key }) => ({ place: tag.place, name, reason: this.obstacles[key] ?? 'not-tried' }))
        : [{ place: tag.place, name: `<${tag.name}>`, reason: 'not-shown' }]
    return {
      file,
      packaged: isPackaged(file),
      elements: { exercised: tags.filter(shown).length, total: tags.length },
      handlers: { exercised: total - tags.flatMap(idle).length, total },
      gaps: tags.flatMap(gapsOf),
    }
  }
}
