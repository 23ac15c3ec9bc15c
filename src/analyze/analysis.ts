import type { Element } from '../parse/wxml'
import type { Project } from '../project/project'
import type { Sheet } from '../project/sheets'
import { reachableTemplates, type TemplateFile, type VisibleTemplates } from '../project/templates'
import type { Unit, Usage } from '../project/units'
import { TemplateCalls } from './calls'
import { controlsAround } from './controls'
import { EventNames } from './event-names'
import { findRepeatedSheets } from './app-sheets'
import { findLateHooks } from './late-hooks'
import { findLiveFields, type LiveFields } from './live-fields'
import { Models } from './model/models'
import { hasNativeSlots } from './native-slots'
import { measureNesting } from './nesting'
import { analyzeScripts, type ScriptAnalysis } from './scripts'
import { analyzeStyles, type StyleFacts } from './styles'

/** Facts about the whole app, which the rules for single files share. */
export interface Analysis extends ScriptAnalysis {
  styles: StyleFacts
  repeatedSheets: Map<Unit, Set<Sheet>>
  /** The units that can show a file's elements. */
  owners: Map<TemplateFile, Unit[]>
  /** The different things that a tag stands for among a file's owners. */
  usagesOf: (file: TemplateFile, tag: string) => Usage[]
  /** The templates that a file can call. */
  templatesIn: (file: TemplateFile) => VisibleTemplates
  models: Models
  /** The fields that a unit or one of its behaviors sets or observes. */
  liveFieldsOf: (unit: Unit) => LiveFields
  lateHooks: Map<Unit, string[]>
  nesting: Map<string, number>
  /** Whether a navigator, a swiper or the like around the element would act on this bubbling event. */
  reachesControl: (element: Element, event: string) => boolean
  eventNames: EventNames
  /** Some element's `slot` must reach the platform: a native component's, or a map's callout. */
  hasNativeSlots: boolean
}

function identityOf(usage: Usage): string {
  if (usage.kind !== 'converted') return 'request' in usage ? usage.request : usage.kind
  const { unit, lazy } = usage
  return JSON.stringify([unit.path, lazy?.shown?.unit.path ?? lazy?.placeholder])
}

export function analyze(project: Project): Analysis {
  const owners = new Map<TemplateFile, Unit[]>()
  for (const unit of project.units.all.values()) {
    for (const file of unit.template ? reachableTemplates(unit.template) : []) {
      if (!owners.has(file)) owners.set(file, [])
      owners.get(file)!.push(unit)
    }
  }
  const known = new Map<TemplateFile, Map<string, Usage[]>>()
  const usagesOf = (file: TemplateFile, tag: string): Usage[] => {
    if (!known.has(file)) known.set(file, new Map())
    const byTag = known.get(file)!
    if (!byTag.has(tag)) {
      const usages = (owners.get(file) ?? []).flatMap((unit) => unit.usages.get(tag) ?? [])
      byTag.set(tag, [...new Map(usages.map((usage) => [identityOf(usage), usage])).values()])
    }
    return byTag.get(tag)!
  }

  const calls = new TemplateCalls()
  const models = new Models(project.scripts)
  const liveFields = new Map<Unit, LiveFields>()
  const liveFieldsOf = (unit: Unit): LiveFields => {
    if (!liveFields.has(unit)) liveFields.set(unit, findLiveFields(models, unit))
    return liveFields.get(unit)!
  }
  return {
    styles: analyzeStyles(project),
    repeatedSheets: findRepeatedSheets(project),
    ...analyzeScripts(project),
    owners,
    usagesOf,
    templatesIn: (file) => calls.visibleIn(file),
    models,
    liveFieldsOf,
    hasNativeSlots: hasNativeSlots(project),
    reachesControl: controlsAround(project, usagesOf, calls),
    eventNames: new EventNames(project),
    lateHooks: findLateHooks(project),
    nesting: measureNesting(project, usagesOf, calls),
  }
}
