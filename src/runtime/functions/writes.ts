// A control can change its own value. When `setData` then writes the bound data, the value comes back.
import { parsePath } from '../core/data-paths'
import { stores } from './data'

const histories = new WeakMap<object, Map<string, number>>()
let serial = 0

/** For a prop such as `value-from`: a number that changes whenever `setData` writes one of the paths, even to the same value. */
export function lastSet(data: object, ...paths: string[]): number {
  let history = histories.get(data)
  if (!history) {
    const store = stores.get(data)!
    const { onWrite } = store
    histories.set(data, (history = new Map()))
    store.onWrite = (written, previous) => {
      history!.set(written.join('.'), ++serial)
      onWrite?.(written, previous)
    }
  }
  const serials = paths
    .map(parsePath)
    .flatMap((steps) => steps.map((_, index) => history.get(steps.slice(0, index + 1).join('.')) ?? 0))
  return Math.max(...serials)
}
