import type { Bag } from '../../core/types'
import { propertyText, TRANSFORMS } from '../animations'

const PROPERTIES = ['opacity', 'backgroundColor', 'width', 'height', 'top', 'left', 'right', 'bottom']
const DEFAULTS = { duration: 400, timingFunction: 'linear', delay: 0, transformOrigin: '50% 50% 0' }

/** As in WeChat, each step holds all that earlier steps have set. */
export function createAnimation(defaults: Bag = {}): Bag {
  const reached = new Map<string, Bag>()
  const animation: Bag = {
    actions: [],
    option: { transition: { ...DEFAULTS, ...defaults } },
    step(given: Bag = {}) {
      const option: Bag = { ...DEFAULTS }
      for (const name in option) option[name] = given[name] ?? animation.option.transition[name] ?? option[name]
      const { transformOrigin, ...transition } = option
      animation.actions.push({ animates: [...reached.values()], option: { transformOrigin, transition } })
      return animation
    },
    export: () => ({ actions: animation.actions.splice(0) }),
  }
  const record = (name: string, animate: Bag): Bag => {
    reached.set(name, animate)
    return animation
  }
  for (const type of TRANSFORMS) {
    const none = type.startsWith('scale') ? 1 : 0
    animation[type] = (...args: unknown[]) => record(type, { type, args: args.length ? args : [none] })
  }
  for (const name of PROPERTIES) {
    animation[name] = (value: unknown) => record(name, { type: 'style', args: [name, propertyText(name, value)] })
  }
  return animation
}
