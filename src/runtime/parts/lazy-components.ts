// A component in another subpackage, which shows a placeholder until that subpackage has loaded.
import { type Attributes, type ComponentType, forwardRef, useEffect, useReducer } from 'react'
import type { Callback, Untyped } from '../core/author-types'
import type { NodeType, Props, Scope } from '../core/types'
import { guard } from '../core/errors'
import { createElement } from '../jsx/index'
import { callApi, overrideApis } from '../wx'

/** React's `ElementType` would include numbers in a project, where any name may be a tag. */
type Shown = string | ComponentType<Untyped>

interface Settings {
  /** The root of the subpackage that holds it. */
  subpackage: string
  /** Its path from the app's root. All who show it share one load. */
  path: string
  placeholder: Shown
}

interface Loading {
  component?: Shown
  /** Who shows the placeholder, and how to have it look again. It is there only while a load is under way. */
  waiting?: Map<unknown, () => void>
}

const loadings = new Map<string, Loading>()
const errorListeners = new Set<Callback>()
let timeout = 10_000

// WeChat tells these of a native component that does not load. It knows nothing of a converted one.
overrideApis({
  onLazyLoadError(listener: Callback, ...rest: number[]) {
    errorListeners.add(listener)
    timeout = rest[0] ?? timeout
    return callApi('onLazyLoadError', listener, ...rest)
  },
  offLazyLoadError(...given: Callback[]) {
    if (given[0]) errorListeners.delete(given[0])
    else errorListeners.clear()
    return callApi('offLazyLoadError', ...given)
  },
})

function startLoading(loading: Loading, load: () => Promise<{ default: Shown }>, subpackage: string): void {
  const waiting = (loading.waiting = new Map())
  const report = (outcome: string): void => {
    const result = { type: 'subpackage', subpackage: [subpackage], errMsg: `loadSubpackage: ${outcome}` }
    errorListeners.forEach((listener) => guard(listener, undefined, [result]))
  }
  const timer = setTimeout(() => report('timeout'), timeout)
  const finish = (): void => {
    clearTimeout(timer)
    loading.waiting = undefined
  }
  load().then(
    (module) => {
      finish()
      loading.component = module.default
      waiting.forEach((refresh) => refresh())
    },
    (error: unknown) => {
      finish()
      console.error(error)
      report('fail')
    },
  )
}

/** A built-in placeholder would send every prop to the screen, elements and all. */
function commonProps(props: Props): Attributes {
  const common: Props = {}
  for (const name of ['id', 'className', 'style', 'hidden', 'onClick', 'children'])
    if (name in props) common[name] = props[name]
  return common as Attributes
}

/** What `componentPlaceholder` does. After a failure the placeholder stays, and the next page or component tries again. */
export function lazyComponent(
  load: () => Promise<{ default: Shown }>,
  { subpackage, path, placeholder }: Settings,
): Shown {
  const loading = loadings.get(path) ?? {}
  loadings.set(path, loading)
  const asked = new WeakSet<object>()

  function ask(viewer: object, refresh: () => void): void {
    if (loading.component) return
    if (!loading.waiting && !asked.has(viewer)) startLoading(loading, load, subpackage)
    asked.add(viewer)
    loading.waiting?.set(viewer, refresh)
  }

  const Lazy = forwardRef<unknown, Props>(function Lazy(props, ref) {
    const [, refresh] = useReducer((count: number) => count + 1, 0)
    const shown = loading.component
    useEffect(() => {
      // It may have come between the render and this effect.
      if (loading.component !== shown) refresh()
      else ask(refresh, refresh)
    }, [shown])
    if (shown) return createElement(shown, { ...props, ref } as Attributes)
    return createElement(
      placeholder,
      typeof placeholder === 'string' ? commonProps(props) : ({ ...props } as Attributes),
    )
  })

  /** In a converted template, the element stands for the component or the placeholder itself. */
  function $resolve(props: Props, owner: Scope): NodeType {
    ask(owner, () => {
      // This has the owner look again even at elements that have not changed.
      owner.restyled = true
      owner.update('sync')
    })
    const type = (loading.component ?? placeholder) as NodeType
    return type.$resolve?.(props, owner) ?? type
  }
  return Object.assign(Lazy, { $resolve })
}
