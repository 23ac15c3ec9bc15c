// What keeps a unit a class because of the units around it: those that show it, and those that it shows.
import type * as t from '@babel/types'
import { traverseFast } from '@babel/types'
import { isMemberAccess, parametersOf, writtenName } from '../../src/analyze/model/syntax'
import { isolationModesOf } from '../../src/analyze/style-isolation'
import type { Element } from '../../src/ir/nodes'
import { isVendored } from '../../src/project/paths'
import { reachableScripts } from '../../src/project/scripts'
import { reachableUnits, type Unit } from '../../src/project/units'
import { bubbles, eventOfTitle } from '../../src/runtime/contract'
import { fieldsOf } from './controls'
import { type Effects, effectsOf } from './effects'
import { bindingsOf, eventsOf, holds, isComponent, propertyOf, readMarkup, textOf, unitOf } from './markup'
import { namesOf, selectedBy, selectedIn, wordsOfValue } from './selectors'
import { slotsIn, slotsWantedBy } from './slots'
import { touchesOf } from './touches'
import type { App, Blame, Markup, Plan, Spot } from './types'

interface Use extends Spot<Element> {
  parent: Unit
}

function remembered<Key, Result>(find: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>()
  return (key) => (known.has(key) ? known : known.set(key, find(key))).get(key)!
}

function readsTypeOfEvent(handler: t.Function): boolean {
  const [event] = parametersOf(handler)
  const isEvent = (node?: t.Node | null): boolean =>
    node?.type === 'Identifier' && event?.type === 'Identifier' && node.name === event.name
  const takesType = (pattern?: t.Node): boolean =>
    pattern?.type === 'ObjectPattern' &&
    pattern.properties.some((entry) => entry.type === 'ObjectProperty' && writtenName(entry) === 'type')
  let reads = takesType(event)
  traverseFast(handler.body, (node) => {
    reads ||= isMemberAccess(node) && isEvent(node.object) && writtenName(node) === 'type'
    reads ||= node.type === 'VariableDeclarator' && isEvent(node.init) && takesType(node.id)
  })
  return reads
}

export const isLibrary = ({ path }: Unit): boolean => isVendored(path)

export class Neighbours {
  /** Every selector that some script of the app holds. */
  readonly selected: Set<string>
  readonly markupOf = remembered((unit: Unit) => readMarkup(this.app.templates.units.get(unit), this.app.templates))
  readonly below = remembered((unit: Unit) => [...reachableUnits(unit)].filter((other) => other !== unit))
  readonly modesOf = remembered((unit: Unit) => isolationModesOf(unit, this.app.project))
  readonly selectedBy = remembered((unit: Unit) => {
    const script = this.app.analysis.models.scriptOf(unit)
    return script ? selectedBy(script) : new Set<string>()
  })
  /** A library's component is taken to keep to itself while it is born. */
  private readonly effectsOf = remembered((unit: Unit): Effects => {
    const model = isLibrary(unit) ? undefined : this.app.analysis.models.of(unit)
    return model ? effectsOf(this.app.analysis.models.values, model) : {}
  })
  private readonly uses = new Map<Unit, Use[]>()
  private readonly units: Unit[]

  constructor(private readonly app: App) {
    this.units = [...app.project.units.all.values()]
    this.selected = selectedIn(app.analysis.scripts)
    for (const parent of this.units.filter((unit) => !isLibrary(unit))) {
      for (const spot of this.markupOf(parent).elements) {
        const unit = unitOf(spot.node)
        if (unit) this.uses.set(unit, [...this.usesOf(unit), { ...spot, parent }])
      }
    }
  }

  usesOf(unit: Unit): Use[] {
    return this.uses.get(unit) ?? []
  }

  pagesShowing(unit: Unit): Unit[] {
    return this.units.filter((page) => page.isPage && (page === unit || this.below(page).includes(unit)))
  }

  private hasWord(unit: Unit, ...words: string[]): boolean {
    const script = this.app.analysis.models.scriptOf(unit)
    return [...(script ? reachableScripts(script, true) : [])].some(({ facts }) =>
      words.some((word) => facts?.words.has(word)),
    )
  }

  /** Whether the parent declares the unit, and may show it where no tag in its template says so. */
  private mayShowUnseen(parent: Unit, unit: Unit): boolean {
    const isDeclared = [...parent.usages.values()].some(
      (usage) => (usage.kind === 'generic' ? usage.fallback : 'unit' in usage && usage.unit) === unit,
    )
    if (!isDeclared) return false
    const { spots, elements } = this.markupOf(parent)
    return (
      !this.usesOf(unit).some((use) => use.parent === parent) ||
      spots.some(({ node }) => node.type === 'TemplateCall' && 'computed' in node.callee) ||
      elements.some(({ node }) => bindingsOf(node, 'generic').length || (isComponent(node) && !unitOf(node)))
    )
  }

  /** The causes that do not depend on which form the others take. */
  check(plan: Plan, blame: Blame): void {
    const { unit, markup } = plan
    for (const use of this.usesOf(unit)) this.checkUse(plan, use, blame)
    if (this.units.some((parent) => this.mayShowUnseen(parent, unit)))
      blame('reached-from-outside', plan.shape.script.source, plan.shape.model.call!.node.start!)

    const queried = this.selectedBy(unit)
    for (const other of queried.size ? this.below(unit).filter((each) => !isLibrary(each)) : []) {
      const twin = this.markupOf(other).elements.find(({ node }) => namesOf(node).some((name) => queried.has(name)))
      if (twin) blame('selector', twin.body.file.source, twin.node.range.start)
    }
    for (const { node, body, above } of markup.elements) {
      const child = unitOf(node)
      if (!child) continue
      const at = [body.file.source, node.range.start] as const
      if (!isLibrary(child) && this.hasWord(child, 'selectOwnerComponent')) blame('reached-from-outside', ...at)
      if (unit.isUsed && namesOf(node).some((name) => name[0] === '#' && this.selected.has(name)))
        blame('selector', ...at)
      const { atBirth, atChange } = this.effectsOf(child)
      const comesLater = atBirth && above.some(({ type }) => type === 'If' || type === 'For')
      const changesLater = atChange && bindingsOf(node, 'property').some(({ value }) => value.kind !== 'literal')
      if ((comesLater || changesLater) && plan.written.size)
        blame('lifecycle-order', ...at, `${node.tag}.${(comesLater ? atBirth : atChange)!.name}`)
    }
  }

  private checkUse(plan: Plan, { node, body, above, parent }: Use, blame: Blame): void {
    const { unit, shape } = plan
    const at = (offset = node.range.start) => [body.file.source, offset] as const
    const id = propertyOf(node, 'id')
    const isNamed = Boolean(id) || namesOf(node).some((name) => this.selected.has(name))
    const isFoundByOthers =
      namesOf(node).some((name) => name[0] === '#' && this.selected.has(name)) &&
      [...this.app.analysis.scripts].some(({ facts }) => facts?.words.has('selectComponent'))
    if ((isNamed && this.hasWord(parent, 'selectComponent', 'selectAllComponents')) || isFoundByOthers)
      blame('reached-from-outside', ...at())

    const parentModel = this.app.analysis.models.of(parent)
    const isSetByParent = (field: string | undefined): boolean =>
      !parentModel ||
      parentModel.opaque.length > 0 ||
      parentModel.properties.has(field!) ||
      parentModel.setData.some(({ keys }) => keys.some((key) => !field || (key.field ?? field) === field))
    for (const { name, range } of bindingsOf(node, 'model')) blame('own-property', ...at(range.start), name)
    for (const source of bindingsOf(node, 'source')) {
      const { name, range } = source
      const isSetByItself = shape.model.properties.has(name) && (plan.written.has(name) || plan.written.has(undefined))
      if (isSetByItself && fieldsOf(source).some(isSetByParent)) blame('own-property', ...at(range.start), name)
    }
    const triggered = touchesOf(shape, 'trigger').map(({ event }) => event)
    const mayComeFromInside = this.below(unit).length > 0 || holds(node, isComponent)
    for (const { event, title, isCapture, isWxs, nativeCatch, range } of eventsOf(node)) {
      const isPassing =
        !bubbles(event) &&
        !triggered.includes(event) &&
        mayComeFromInside &&
        this.below(parent).some((other) => !isLibrary(other) && this.hasWord(other, 'bubbles'))
      if (isCapture || isWxs || nativeCatch || isPassing || !/^\w+$/.test(title))
        blame('event-travel', ...at(range.start), event)
    }
    for (const binding of node.bindings)
      if (/^(observer|generic|mark)$/.test(binding.kind))
        blame('template-feature', ...at(binding.range.start), `${binding.kind}:`)
    const unplaced = node.children.find(
      (child) => slotsWantedBy(child).length > 1 || slotsWantedBy(child).includes(undefined),
    )
    if (unplaced) blame('template-feature', ...at(unplaced.range.start), 'slot="{{…}}"')

    // What stands in a slot lives on while the slot is hidden, and React would unmount it.
    const hides = (holder: Unit | undefined): boolean =>
      !holder ||
      slotsIn(this.markupOf(holder)).some((slot) =>
        slot.above.some((outer) => outer.type === 'If' || isComponent(outer)),
      )
    const isHidden = above.some((outer) => isComponent(outer) && hides(unitOf(outer)))
    const keepsState = shape.model.setData.some(
      ({ member }) => !/observer/.test(member?.role ?? '') && this.isStartedByUser(plan, member?.name),
    )
    if (isHidden && (keepsState || this.firstEffect(unit))) blame('hidden-slot', ...at())
  }

  /** Whether a method is run by anything but observers, whose work a new instance does again. */
  private isStartedByUser(plan: Plan, name: string | undefined, seen = new Set<string>()): boolean {
    const { shape, markup } = plan
    if (name === undefined || !shape.model.methods.has(name) || markup.listeners.some(({ method }) => method === name))
      return true
    if (seen.has(name)) return false
    seen.add(name)
    const callers = touchesOf(shape, 'method').filter(
      (touch) => touch.name === name && !/observer/.test(touch.member.role),
    )
    return callers.some(({ member }) => this.isStartedByUser(plan, member.name, seen))
  }

  /** A class gets the `type` of a function's event from the prop's name, which has lost any dash. */
  checkEventTypes({ unit }: Plan, isFunction: (unit: Unit) => boolean, blame: Blame): void {
    for (const { parent, node, body } of this.usesOf(unit).filter((use) => !isFunction(use.parent))) {
      for (const { event, title, handler, range } of eventsOf(node)) {
        const method = this.app.analysis.models.of(parent)?.methods.get(textOf(handler) ?? '')
        if (eventOfTitle(title) !== event && method?.body && readsTypeOfEvent(method.body.node))
          blame('event-travel', body.file.source, range.start, event)
      }
    }
  }

  /** Under plain React, a class that `Page` defined takes itself for the page, and gets no host, slots or events. */
  checkShownPages({ markup }: Plan, isFunction: (unit: Unit) => boolean, blame: Blame): void {
    for (const { node, body } of markup.elements) {
      const child = unitOf(node)
      if (child && !isFunction(child) && this.app.analysis.models.definitionOf(child)?.kind === 'page')
        blame('template-feature', body.file.source, node.range.start, `<${node.tag}> (Page)`)
    }
  }

  private firstEffect(unit: Unit): string | undefined {
    const effects = [unit, ...this.below(unit)].map((each) => this.effectsOf(each))
    return effects.map(({ atBirth, atChange }) => (atBirth ?? atChange)?.name).find(Boolean)
  }

  /** The causes that depend on the parents' forms. */
  checkTiming({ unit }: Plan, isFunction: (unit: Unit) => boolean, blame: Blame): void {
    const effect = this.firstEffect(unit)
    for (const { parent, node, body } of effect ? this.usesOf(unit) : []) {
      // React runs a child's effects before its parent's, and WeChat attaches the parent first.
      if (!isFunction(parent) || (parent.isUsed && this.effectsOf(parent).atBirth))
        blame('lifecycle-order', body.file.source, node.range.start, effect)
    }
    const own = unit.isUsed && this.effectsOf(unit).atBirth
    const child = own && this.below(unit).find((other) => this.effectsOf(other).atBirth)
    if (child) blame('lifecycle-order', own.script.source, own.node.start!, own.name)
  }
}

export const hasOpenClasses = ({ elements }: Markup): boolean =>
  elements.some(({ node }) => bindingsOf(node, 'class').some(({ value }) => wordsOfValue(value).isOpen))
