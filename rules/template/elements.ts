import { builtInOf, isHtmlTag, safeTag } from '../../src/analyze/built-ins'
import type { Binding } from '../../src/ir/bindings'
import type { Target } from '../../src/ir/nodes'
import { type Element, rangeOf } from '../../src/parse/wxml'
import { attributeRules } from './attribute-rules'
import { componentOf } from './components'
import type { ElementContext, ElementRule, Scope } from './context'
import { spacingInside } from './text'

function targetOf({ tag }: Element, scope: Scope): Target {
  const { analysis, file } = scope
  const component = componentOf(tag, scope)
  if (component) {
    const isSelected = analysis.styles.selectedTags.has(tag) && !builtInOf(tag)
    return { kind: 'component', component, hostTag: isSelected ? safeTag(tag) : undefined }
  }
  const [usage] = analysis.usagesOf(file, tag)
  const builtIn = usage ? undefined : builtInOf(tag)
  return builtIn ? { kind: 'builtIn', builtIn } : { kind: 'tag', native: usage?.kind === 'native' ? usage : undefined }
}

function reportUnknownTag({ tag, start }: Element, scope: Scope): void {
  const [usage] = scope.analysis.usagesOf(scope.file, tag)
  if (usage?.kind === 'missing') scope.report('component-left-out', start, { tag, request: usage.request })
  else if (tag === 'xr-scene') scope.report('xr-frame', start)
  else if (!tag.startsWith('xr-') && !isHtmlTag(tag)) scope.note('unknown-tag', start, { tag })
}

function bindingsOf(context: ElementContext): Binding[] {
  const bindings: Binding[] = []
  for (const attribute of context.element.attributes) {
    for (const rule of attributeRules) {
      const meanings = rule(attribute, context)
      if (!meanings) continue
      for (const meaning of meanings) bindings.push(Object.assign(meaning, { range: rangeOf(attribute) }))
      break
    }
  }
  return bindings
}

/** Every element that is not one of WXML's own: a converted component, one of Taro's, or any other tag. */
export const realElement: ElementRule = (element, scope, spacing, lower) => {
  const target = targetOf(element, scope)
  const bindings = bindingsOf({ scope, element, target })
  if (target.kind === 'tag' && !target.native) reportUnknownTag(element, scope)
  const inside = element.children.length ? spacingInside(element, bindings, target, scope, spacing) : spacing
  const children = lower.children(element.children, inside)
  return { type: 'Element', range: rangeOf(element), tag: element.tag, target, bindings, children }
}
