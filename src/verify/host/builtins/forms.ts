import { hasBuiltinBehavior } from '../definitions'
import { copy, type Loose } from '../loose'
import { nodeOf, ownerOf, tagOf } from '../nodes'

const EMPTY: Record<string, object> = {
  input: { value: '' },
  textarea: { value: '' },
  switch: { checked: false },
  checkbox: { checked: false },
  radio: { checked: false },
  slider: { value: 0 },
}

export function groupValue(group: Element): unknown {
  const kind = tagOf(group).replace('-group', '')
  const boxes = [...group.querySelectorAll(`wx-${kind}`)].map((dom) => nodeOf(dom).data)
  const values = boxes.filter((box) => box.checked).map((box) => box.value)
  return kind === 'radio' ? (values[0] ?? '') : values
}

/** A form sees into a custom component only if that has the given built-in behavior. */
export function reaches(form: Element, dom: Element, behavior: string): boolean {
  let owner = ownerOf(nodeOf(dom))
  while (owner !== ownerOf(nodeOf(form)) && hasBuiltinBehavior(owner, behavior)) owner = ownerOf(owner)
  return owner === ownerOf(nodeOf(form))
}

const members = (form: Element) =>
  [...form.querySelectorAll('*')].filter((dom) => reaches(form, dom, 'wx://form-field-group'))

export function submit(form: Element): void {
  const value: Record<string, unknown> = {}
  for (const dom of members(form)) {
    const node: Loose = nodeOf(dom)
    const builtin = node.is?.startsWith('builtin/')
    if (!node.data?.name || !(builtin || hasBuiltinBehavior(node, 'wx://form-field'))) continue
    const { name, checked, value: own } = node.data
    if (builtin && tagOf(dom).endsWith('-group')) value[name] = groupValue(dom)
    else value[name] = builtin && tagOf(dom) === 'switch' ? checked : copy(own)
  }
  nodeOf(form).triggerEvent('submit', { value })
}

export function reset(form: Element): void {
  for (const dom of members(form)) if (EMPTY[tagOf(dom)]) nodeOf(dom).setData(EMPTY[tagOf(dom)])
  nodeOf(form).triggerEvent('reset', {})
}
