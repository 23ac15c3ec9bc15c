// Plays what `wx.createAnimation` exported, one CSS transition for each step.
import { redraw } from '../core/tree'
import type { Bag, Loose, TreeNode } from '../core/types'
import { convertUnits, dashed } from './units'

export const TRANSFORMS = [
  ...['rotate', 'scale', 'translate'].flatMap((name) => ['', 'X', 'Y', 'Z', '3d'].map((axis) => name + axis)),
  ...'skew skewX skewY matrix matrix3d'.split(' '),
]

const withUnit = (value: unknown, unit: string): string => (isNaN(Number(value)) ? `${value}` : `${value}${unit}`)

/** A CSS transform function. Bare numbers are degrees or pixels. */
export function transformText(type: string, args: unknown[]): string {
  const unit = /^(rotate|skew)/.test(type) ? 'deg' : type.startsWith('translate') ? 'px' : ''
  return `${type}(${args.map((arg, index) => withUnit(arg, type === 'rotate3d' && index < 3 ? '' : unit))})`
}

export const propertyText = (name: string, value: unknown): string =>
  withUnit(value, /^(width|height|top|left|right|bottom)$/.test(name) ? 'px' : '')

function stepStyle({ animates, option: { transformOrigin, transition } }: Bag): Bag {
  const { duration, timingFunction, delay } = transition
  const style: Bag = { transition: `all ${duration}ms ${timingFunction} ${delay}ms`, transformOrigin }
  const transforms: string[] = []
  for (const { type, args } of animates) {
    if (type === 'style') style[args[0]] = args[1]
    else transforms.push(transformText(type, args))
  }
  return { ...style, transform: transforms.join(' ') || 'none' }
}

/** Starts an animation that is new to the node. Returns the style that its animations have come to so far. */
export function animatedStyle(node: TreeNode, animation: Loose): string {
  const player: Bag = ((node.state ??= {}).player ??= { style: {} })
  if (animation !== player.animation && animation?.actions?.length) {
    const play = ([step, ...rest]: Bag[]): void => {
      if (!step || !node.element) return
      // A transition needs the style before it to have been computed.
      void node.element.offsetWidth
      Object.assign(player.style, stepStyle(step))
      redraw(node)
      const { duration, delay } = step.option.transition
      player.timer = setTimeout(play, Number(duration) + Number(delay), rest)
    }
    clearTimeout(player.timer)
    player.timer = setTimeout(play, 0, animation.actions)
  }
  player.animation = animation
  const declarations = Object.entries(player.style).map(([name, value]) => `${dashed(name)}:${value}`)
  return convertUnits(declarations.join(';'))
}
