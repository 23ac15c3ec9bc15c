// Finds what holds a converted page's data, from the element that React draws the page in.
import { parsePath, writePath } from '../../runtime/core/data-paths'
import type { Loose } from './loose'

/** Taro gives `tid` to the page alone, so the data of its components is passed over. */
function findInPage(element: Loose, read: (fiber: Loose) => Loose): Loose {
  const search = (fiber: Loose): Loose =>
    fiber && ((fiber.memoizedProps?.tid && read(fiber)) || search(fiber.child) || search(fiber.sibling))
  const key = Object.keys(element ?? {}).find((name) => name.startsWith('__reactFiber'))
  return (key && search(element[key].child)) ?? undefined
}

/** The class's instance, or the store of the page's `useData`. A page that has only `useState` gives nothing. */
export const dataOwnerIn = (element: Loose): Loose => findInPage(element, ownerAt)

/** Through the `owner`, if the page has one. Else `states` says which of its `useState` calls holds each field. */
export function giveData(owner: Loose, element: Loose, data: object, states: number[] = []): void {
  if (owner) return owner.setData(data)
  const setters = findInPage(element, settersAt)
  Object.values(data).forEach((value, index) => setters?.[states[index]]?.(value))
}

function settersAt({ memoizedState }: Loose): Loose {
  const setters = []
  for (let hook = memoizedState; hook; hook = hook.next) if (hook.queue?.dispatch) setters.push(hook.queue.dispatch)
  return setters.length ? setters : undefined
}

function ownerAt({ stateNode, memoizedState }: Loose): Loose {
  if (stateNode?.$scope) return stateNode.$scope.instance
  for (let hook = memoizedState; hook; hook = hook.next) {
    const { data, view, setData } = hook.memoizedState ?? {}
    if (view && setData) return { data, setData: (patch: object) => setData(wholeFields(data, patch)) }
  }
}

/** A build reads paths only if the app's own code has some. */
function wholeFields(data: Loose, patch: object): object {
  const entries = Object.entries(patch).map(([key, value]) => {
    const path = parsePath(key)
    writePath(data, path, value)
    return [path[0], data[path[0]]]
  })
  return Object.fromEntries(entries)
}
