import { afterRender } from '../core/scheduler'
import { instanceMethods, scopeOf } from '../core/scope'
import type { Bag, Callback, Loose, TreeNode } from '../core/types'
import { nativeWx } from '../platform'
import { overrideApis } from '../wx'
import { containerOf, locate } from './locate'
import { identify, scopeFor } from './queries'
import { selectNodes } from './selectors'

/** Keeps one native observer for each node, since nodes may lie in different native containers. */
function createIntersectionObserver(component?: Loose, options: Bag = {}): Bag {
  const scope = scopeFor(component)
  if (!scope) return nativeWx.createIntersectionObserver(component, options)
  const references: { selector?: string; margins?: Bag }[] = []
  let running: Map<TreeNode, Bag> | undefined = new Map()

  const watch = (node: TreeNode, selector: string, callback: Callback): void => {
    if (!running) return
    const target = locate(node)
    // Content whose slot is not shown has no element yet, and an element may be replaced.
    ;((node.state ??= {}).awaitingElement ??= []).push(() => afterRender(() => watch(node, selector, callback)))
    if (!target) return
    const native = nativeWx.createIntersectionObserver(
      target.container,
      Object.assign({}, options, { observeAll: false }),
    )
    for (const { selector: reference, margins } of references) {
      const area = reference && selectNodes(scope, reference).map(locate).find(Boolean)
      if (area && area.container === target.container) native.relativeTo(area.selector, margins)
      else {
        if (area) console.warn(`${scope.path}: "${selector}" lies too deep to be observed against "${reference}".`)
        native.relativeToViewport(margins)
      }
    }
    native.observe(target.selector, (result: Bag) => callback.call(observer, identify(result, node)))
    running.get(node)?.disconnect()
    running.set(node, native)
  }

  const start = (selector: string, callback: Callback): void => {
    const targets = selectNodes(scope, selector).filter((node) => node.tag)
    for (const node of options.observeAll ? targets : targets.slice(0, 1)) watch(node, selector, callback)
  }

  const observer: Bag = {
    relativeTo(selector: string, margins?: Bag) {
      references.push({ selector, margins })
      return observer
    },
    relativeToViewport: (margins?: Bag) => observer.relativeTo(undefined, margins),
    observe(selector: string, callback: Callback) {
      afterRender(() => running && start(selector, callback))
      return observer
    },
    disconnect() {
      running?.forEach((native) => native.disconnect())
      running = undefined
    },
  }
  return observer
}

overrideApis({ createIntersectionObserver })
Object.assign(instanceMethods, {
  createIntersectionObserver(options?: Bag) {
    return createIntersectionObserver(this, options)
  },
  createMediaQueryObserver() {
    return containerOf(undefined, scopeOf(this)).createMediaQueryObserver()
  },
})
