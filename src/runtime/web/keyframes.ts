// `this.animate` and `this.clearAnimation`.
import type { Bag, Callback, Loose } from '../core/types'
import { guard } from '../core/values'
import { propertyText, TRANSFORMS, transformText } from './animations'
import { convertUnits } from './units'

const playing = new WeakMap<Element, Animation[]>()

function keyframeOf({ ease, offset, ...values }: Bag): Keyframe {
  const frame: Keyframe = { offset, easing: ease ?? 'linear' }
  for (const [name, value] of Object.entries(values)) {
    if (!TRANSFORMS.includes(name)) frame[name] = convertUnits(propertyText(name, value))
    else frame.transform = `${frame.transform ?? ''} ${convertUnits(transformText(name, [].concat(value)))}`
  }
  return frame
}

/** Drives a paused animation by a scroller's position. */
function follow(animation: Animation, duration: number, timeline: Bag): void {
  const { scrollSource, orientation, startScrollOffset: from, endScrollOffset: to, timeRange = duration } = timeline
  const update = (): void => {
    const position = scrollSource[orientation === 'horizontal' ? 'scrollLeft' : 'scrollTop']
    if (animation.playState === 'idle') scrollSource.removeEventListener('scroll', update)
    else animation.currentTime = Math.min(1, Math.max(0, (position - from) / (to - from))) * timeRange
  }
  animation.pause()
  if (!(scrollSource instanceof Element)) return
  scrollSource.addEventListener('scroll', update)
  update()
}

export const keyframeMethods: Bag = {
  animate(element: Element, frames: Bag[], duration: number, last?: Loose) {
    const animation = element.animate(frames.map(keyframeOf), { duration, fill: 'forwards' })
    playing.set(element, [...(playing.get(element) ?? []), animation])
    if (last?.scrollSource) follow(animation, duration, last)
    else setTimeout(() => guard(last, null), duration)
  },
  clearAnimation(element: Element, ...rest: (Bag | Callback)[]) {
    playing.get(element)?.forEach((animation) => animation.cancel())
    playing.delete(element)
    guard(rest.find((arg) => typeof arg === 'function') as Callback, null)
  },
}
