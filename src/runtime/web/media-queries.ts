import type { Bag, Callback } from '../core/types'
import { dashed } from './units'

export function createMediaQueryObserver(): Bag {
  let stop = (): void => {}
  return {
    observe(descriptor: Bag, callback: Callback) {
      const features = Object.entries(descriptor).map(
        ([name, value]) => `(${dashed(name)}:${value}${name === 'orientation' ? '' : 'px'})`,
      )
      const query = matchMedia(features.join(' and '))
      const report = (): void => callback({ matches: query.matches })
      const timer = setTimeout(report)
      query.addListener(report)
      stop = () => {
        clearTimeout(timer)
        query.removeListener(report)
      }
    },
    disconnect: () => stop(),
  }
}
