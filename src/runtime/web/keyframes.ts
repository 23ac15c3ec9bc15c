// `this.animate` and `this.clearAnimation`.
import type { Callback, Data } from '../core/author-types'
import { guard } from '../core/errors'
import { propertyText, TRANSFORMS, transformText } from './animations'
import { convertUnits } from './units'

type Frame = Data & { ease?: string; offset?: number }

interface Timeline {
  scrollSource: Element | string
  orientation?: string
  startScrollOffset: number
  endScrollOffset: number
  timeRange?: number
}

const playing = new WeakMap<Element, Animation[]>()

function keyframeOf({ ease, offset, ...values }: Frame): Keyframe {
  const frame: Keyframe = { offset, easing: ease ?? 'linear' }
  for (const [name, value] of Object.entries(values)) {
    if (!TRANSFORMS.includes(name)) frame[name] = convertUnits(propertyText(name, value))
    else
      frame.transform = `${frame.transform ?? ''} ${convertUnits(transformText(name, ([] as unknown[]).concat(value)))}`
  }
  return frame
}

/** Drives a paused animation by a scroller's position. */
function follow(animation: Animation, duration: number, timeline: Timeline): void {
  const { scrollSource, orientation, startScrollOffset: from, endScrollOffset: to, timeRange = duration } = timeline
  animation.pause()
  if (!(scrollSource instanceof Element)) return
  const update = (): void => {
    const position = scrollSource[orientation === 'horizontal' ? 'scrollLeft' : 'scrollTop']
    if (animation.playState === 'idle') scrollSource.removeEventListener('scroll', update)
    else animation.currentTime = Math.min(1, Math.max(0, (position - from) / (to - from))) * timeRange
  }
  scrollSource.addEventListener('scroll', update)
  update()
}

export const keyframeMethods = {
  animate(element: Element, frames: Frame[], duration: number, last?: Timeline | Callback) {
    const animation = element.animate(frames.map(keyframeOf), { duration, fill: 'forwards' })
    playing.set(element, [...(playing.get(element) ?? []), animation])
    if (typeof last === 'object' && last?.scrollSource) follow(animation, duration, last)
    else setTimeout(() => guard(last, null), duration)
  },
  clearAnimation(element: Element, ...rest: unknown[]) {
    playing.get(element)?.forEach((animation) => animation.cancel())
    playing.delete(element)
    guard(
      rest.find((arg) => typeof arg === 'function'),
      null,
    )
  },
}
