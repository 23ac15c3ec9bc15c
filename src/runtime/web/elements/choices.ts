// Checkboxes, radios and their groups.
import { createElement, type ReactNode, useReducer } from 'react'
import type { TreeNode } from '../../core/types'
import { emit } from '../events'
import { nodesWithin } from '../find'
import { nodesAbove } from '../gestures'
import { type Drawn, host, partClasses, stateOf } from './host'

const membersOf = (group: TreeNode): TreeNode[] => nodesWithin(group).filter(({ tag }) => `${tag}-group` === group.tag)

export function ChoiceGroup(drawn: Drawn): ReactNode {
  const { node } = drawn
  stateOf(node).read = () => {
    const chosen = membersOf(node).filter(({ state }) => state!.checked)
    const values = chosen.map(({ props }) => String(props.value ?? ''))
    return node.tag === 'radio-group' ? (values[0] ?? '') : values
  }
  return host(drawn, drawn.children)
}

/** It keeps what the user chose until `checked` changes. */
export function Choice(drawn: Drawn): ReactNode {
  const { node, props } = drawn
  const { tag } = node
  const state = stateOf(node)
  const [, update] = useReducer((count: number) => count + 1, 0)
  if (state.bound !== Boolean(props.checked)) state.checked = state.bound = Boolean(props.checked)
  state.write = (checked = false) => {
    state.checked = checked
    update()
  }
  state.reapply = () => state.write(Boolean(node.props.checked))
  state.onTap = state.activate = () => {
    if (props.disabled || (tag === 'radio' && state.checked)) return
    const group = nodesAbove(node.element).find((above) => above.tag === `${tag}-group`)
    if (group && tag === 'radio') for (const other of membersOf(group)) other.state!.write(false)
    state.write(!state.checked)
    if (group) emit(group, 'change', { value: group.state!.read() })
  }

  const { checked } = state
  const mark = createElement('div', {
    className: partClasses(node, 'input', checked && 'input-checked', props.disabled && 'input-disabled'),
    style: { '--weapp-color': props.color },
  } as object)
  const content = createElement('div', { className: partClasses(node, 'wrapper') }, mark, drawn.children)
  return host(drawn, content, { checked, role: tag, ariaChecked: String(checked) })
}
