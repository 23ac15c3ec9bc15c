import { attributeOf, type Element, staticValue, type WxmlNode } from '../parse/wxml'
import type { Project } from '../project/project'
import { type TemplateFile, visibleTemplates } from '../project/templates'
import type { Usage } from '../project/units'

type UsagesOf = (file: TemplateFile, tag: string) => Usage[]
type Body = [nodes: WxmlNode[], file: TemplateFile]

/** These act on any tap that reaches them, with no handler of the author's. */
function isControl(element: Element, usages: Usage[]): boolean {
  if (usages.length) return usages.some(({ kind }) => kind === 'native')
  if (element.tag === 'button') return Boolean(attributeOf(element, 'form-type') ?? attributeOf(element, 'open-type'))
  return /^(navigator|functional-page-navigator|picker|label|checkbox|radio)$/.test(element.tag)
}

/** The elements that can be shown inside a control, through components, slots, templates and includes. */
export function findInsideControls(project: Project, usagesOf: UsagesOf): Set<Element> {
  const inside = new Set<Element>()
  const slotInControl = new Map<WxmlNode[], boolean>()
  const entered = new Set<WxmlNode[]>()

  function componentsOf({ tag }: Element, file: TemplateFile): Body[] {
    return usagesOf(file, tag).flatMap((usage): Body[] =>
      usage.kind === 'converted' && usage.unit.template ? [[usage.unit.template.nodes, usage.unit.template]] : [],
    )
  }

  function templatesOf(element: Element, file: TemplateFile): Body[] {
    const included = file.includes.get(element)
    if (included) return [[included.nodes, included]]
    const is = element.tag === 'template' && attributeOf(element, 'is')
    if (!is) return []
    const [name, visible] = [staticValue(is), visibleTemplates(file)]
    const targets = name === undefined ? visible.values() : [visible.get(name)]
    return targets.flatMap((target): Body[] => (target ? [[target.element.children, target.file]] : []))
  }

  /** Marks what is inside a control. Returns whether a slot is. */
  function walk([nodes, file]: Body, within: boolean): boolean {
    let hasSlot = false
    for (const element of nodes) {
      if (element.type !== 'element') continue
      const components = componentsOf(element, file)
      if (within) {
        inside.add(element)
        for (const body of [...components, ...templatesOf(element, file)]) {
          if (!entered.has(body[0]) && entered.add(body[0])) walk(body, true)
        }
      }
      const encloses = within || isControl(element, usagesOf(file, element.tag)) || components.some(walkOnce)
      if (walk([element.children, file], encloses) || (within && element.tag === 'slot')) hasSlot = true
    }
    return hasSlot
  }

  function walkOnce(body: Body): boolean {
    if (!slotInControl.has(body[0])) slotInControl.set(body[0], false).set(body[0], walk(body, false))
    return slotInControl.get(body[0])!
  }

  for (const file of project.templates.files.values()) walkOnce([file.nodes, file])
  return inside
}
