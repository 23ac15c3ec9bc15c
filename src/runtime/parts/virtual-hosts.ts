import { BUBBLING, eventOfProp, isHandler, listenForType } from '../core/events'
import { hooks } from '../core/hooks'
import type { TreeNode } from '../core/types'

const above = ({ parent, owner }: TreeNode): TreeNode | undefined => parent ?? owner.host

// A virtual host puts no tag on screen, so the elements that stand in its place listen for its handlers.
hooks.nativeProps.push((node, native) => {
  for (let host = above(node); host && !host.tag; host = above(host)) {
    if (!host.scope) continue
    if (!host.scope.definition.options.virtualHost) return
    for (const prop in host.props) {
      const type = isHandler(host.props[prop]) && eventOfProp(host, prop)
      if (type && BUBBLING.test(type)) listenForType(node, native, type)
    }
  }
})
