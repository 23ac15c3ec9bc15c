// The part of config/elements.json that lets the platform itself stop an event.
import type { EventBinding } from '../ir/bindings'
import type { Element } from '../ir/nodes'
import type { ElementsFile } from '../runtime/contract'
import { type Entry, grouped, unique } from './tables'
import type { Tags } from './tags'

type Catches = Pick<ElementsFile, 'catches' | 'catchesTogether' | 'switchesCatchMove'>

/** An element's `catch` bindings, under each of Taro's templates that can show it. */
function catchesByTemplate({ bindings }: Element, tag: string): Entry<EventBinding[]>[] {
  const all = bindings.filter((binding) => binding.kind === 'event').filter(({ mode }) => mode === 'catch')
  // Taro has a template of its own for a view that catches moves.
  const others = tag === 'view' ? all.filter(({ event }) => event !== 'touchmove') : all
  return (others.length < all.length ? [tag, 'catch-view'] : [tag]).map((template) => [template, others])
}

/** Each set of events that the bindings can catch at one time. A computed handler may be empty, and then catches nothing. */
function possibleSets(bindings: EventBinding[]): string[][] {
  let sets: string[][] = [[]]
  for (const { event, handler } of bindings) {
    const extended = sets.map((set) => unique([...set, event]))
    sets = handler && handler.kind !== 'literal' ? [...sets, ...extended] : extended
  }
  return sets
}

export function catchesOf(elements: Element[], tags: Tags): Catches {
  const uses = elements.flatMap((element) => catchesByTemplate(element, tags.nameOf(element)))
  const native = uses.filter(([, bindings]) => bindings.some(({ nativeCatch }) => nativeCatch))
  const catches = grouped(native, (all) => unique(all.flatMap(({ event, nativeCatch }) => (nativeCatch ? event : []))))
  const together = native.flatMap(([template, bindings]) =>
    // The runtime flags every listed event that an element catches, whether or not that element needs it.
    possibleSets(bindings.filter(({ event }) => catches[template].includes(event)))
      .filter((set) => set.length > 1)
      .map((set): Entry<string[]> => [template, [set.join(' ')]]),
  )
  const switched = elements.filter(({ bindings }) =>
    bindings.some((binding) => binding.kind === 'event' && binding.nativeCatch === 'switched'),
  )
  const needsSets = Object.values(catches).some((events) => events.length > 1)
  return {
    catches,
    catchesTogether: needsSets ? grouped(together, unique) : undefined,
    switchesCatchMove: unique(switched.map((element) => tags.nameOf(element))),
  }
}
