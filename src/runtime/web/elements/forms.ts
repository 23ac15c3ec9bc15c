import type { ReactNode } from 'react'
import { describeNode } from '../../core/events'
import { descendants } from '../../core/tree'
import type { Bag, Loose, TreeNode } from '../../core/types'
import { emit } from '../events'
import { nodesWithin } from '../find'
import { type Drawn, host, stateOf } from './host'

/** For each field that Taro draws: the property that holds its value, the one that sets it, and its empty value. */
const TARO_FIELDS: Record<string, [string, string, unknown?]> = {
  switch: ['checked', 'checked', false],
  slider: ['value', 'value', 0],
  picker: ['pickerValue', 'value'],
  'picker-view': ['value', 'value'],
}

function valueOf({ tag, element, state }: TreeNode): unknown {
  return state?.read ? state.read() : element[TARO_FIELDS[tag!]?.[0]]
}

function reset({ tag, element, state }: TreeNode): void {
  const [, property, empty] = TARO_FIELDS[tag!] ?? ([] as Loose)
  if (state?.write) state.write()
  else if (empty !== undefined) element[property] = empty
}

export function Form(drawn: Drawn): ReactNode {
  const { node } = drawn
  Object.assign(stateOf(node), {
    submit(button: TreeNode) {
      const value: Bag = {}
      for (const field of nodesWithin(node)) {
        if (field.props.name && (field.state?.read || TARO_FIELDS[field.tag!])) value[field.props.name] = valueOf(field)
      }
      emit(node, 'submit', { value, target: describeNode(button, button.element) })
    },
    reset(button: TreeNode) {
      nodesWithin(node).forEach(reset)
      emit(node, 'reset', { target: describeNode(button, button.element) })
    },
  })
  return host(drawn, drawn.children)
}

/** A tap acts on the control that `for` names, or else on the first one inside. */
export function Label(drawn: Drawn): ReactNode {
  const { node } = drawn
  stateOf(node).onTap = (target: Element) => {
    const { for: id } = node.props
    const isControl = ({ state, element }: TreeNode): boolean => Boolean(element && state?.activate)
    const named = id ? descendants(node.owner.root).filter(({ props }) => String(props.id) === String(id)) : undefined
    const inside = nodesWithin(node).filter(isControl)
    if (!inside.some(({ element }) => element.contains(target))) (named ?? inside).find(isControl)?.state!.activate()
  }
  return host(drawn, drawn.children)
}
