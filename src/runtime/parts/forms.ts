import { hooks } from '../core/hooks'
import { descendants } from '../core/tree'
import type { Bag, TreeNode } from '../core/types'
import './deep-trees'

const has = (node: TreeNode, behavior: string): boolean => node.scope!.definition.behaviors.includes(behavior)

/** Sorts the named fields below `top` into those that the form can see, and those that a component hides. */
function collect(top: TreeNode, visible: boolean, values: Bag, seen: Bag): void {
  for (const node of descendants(top)) {
    const { scope, props } = node
    if (!scope) {
      if (props.name) seen[props.name] ||= visible
      continue
    }
    const { name, value } = scope.instance.data
    if (visible && name && has(node, 'wx://form-field')) {
      values[name] = value
      seen[name] = true
    }
    collect(scope.root, visible && has(node, 'wx://form-field-group'), values, seen)
  }
}

// To the platform a form holds all the built-in fields below it, and no converted component.
hooks.beforeEvent.push((node, event) => {
  if (node.tag !== 'form' || event.type !== 'submit') return
  const values = Object.assign({}, event.detail.value)
  const seen: Bag = {}
  collect(node, true, values, seen)
  for (const name in seen) if (!seen[name]) delete values[name]
  event.detail = Object.assign({}, event.detail, { value: values })
})
