import type { Callback, Data } from '../core/author-types'
import { identityOfAny } from '../core/identity'
import type {
  Api,
  HostElement,
  NativeQuery,
  NativeSelection,
  NativeTarget,
  NodeRead,
  Selector,
} from '../core/native-types'
import { datasetOf, marksOf } from '../core/nodes'
import { afterRender, whenShown } from '../core/scheduler'
import { instanceMethods, scopeOf } from '../core/scope'
import type { Scope, TreeNode } from '../core/types'
import { guard } from '../core/errors'
import { isObject } from '../core/values'
import { elementById, nativePages, nativeWx } from '../platform'
import { overrideApis } from '../wx'
import { locate } from './locate'
import { firstShown, selectNodes } from './selectors'

/** The scope that an API's `component` argument names. None means the current page. */
export const scopeFor = (component?: unknown): Scope | undefined =>
  scopeOf(component ?? nativePages().slice(-1)[0]?.$weapp)

/** `getCurrentPages()` gives a stand-in for a React page. */
const nativeOf = (component: unknown): unknown => (component as Data | undefined)?.$native ?? component

/** A function component asks `in` its `Host`. */
type Host = HostElement & { id: string; uid?: string; ctx?: unknown; $container?: unknown }
const isElement = (component: unknown): component is Host =>
  isObject(component) && 'parentNode' in component && !component.$native
const hostContainer = (host: Host | null): unknown =>
  host && (host.$container ?? host.ctx ?? hostContainer(host.parentNode as Host | null))
let hosts = 0

function within(host: Host, selector: string): string {
  const id = host.uid ?? (host.id ||= `host-${++hosts}`)
  return selector.replace(/[^,]+/g, `#${id} $&`)
}

/** WeChat describes an element by Taro's id for it, and has none of its `data-*`. */
function identifyPlain(result: Data | null): Data | null {
  const element = elementById(((result as NativeTarget | null)?.dataset?.sid ?? '') as string)
  if (!element) return result
  const { id, dataset } = identityOfAny(element)
  return Object.assign(result!, 'id' in result! && { id }, { dataset })
}

/** A scroll-view's context takes a selector of its own. */
function adaptScrollContext(context: Data, { owner }: TreeNode): object {
  const scrollIntoView = (selector: string, ...rest: unknown[]): unknown =>
    whenShown(() => {
      const target = firstShown(owner, selector)
      return (context.scrollIntoView as Api)(target ? locate(target)!.selector : selector, ...rest)
    })
  return new Proxy(
    {},
    {
      get(_, key: string) {
        if (key === 'scrollIntoView') return scrollIntoView
        const member = context[key]
        return typeof member === 'function' ? member.bind(context) : member
      },
      set: (_, key, value) => Reflect.set(context, key, value),
    },
  )
}

/** Puts what the author wrote in place of what Taro drew. */
export function identify(result: Data | null, node: TreeNode): Data | null {
  if (!result) return result
  for (const name of ['id', 'for', 'canvasId', 'scrollIntoView'])
    if (name in result) result[name] = String(node.props[name] ?? '')
  if ('dataset' in result) result.dataset = datasetOf(node)
  if ('mark' in result) result.mark = marksOf(node)
  if (node.tag === 'scroll-view' && result.node) result.node = adaptScrollContext(result.node as Data, node)
  return result
}

interface Request {
  component: unknown
  method: 'select' | 'selectAll' | 'selectViewport'
  selector: string
  read: NodeRead
  args: unknown[]
  callback?: Callback
}

/** One native query for each container, so that a list is measured in one trip. */
class Batch {
  private queries = new Map<unknown, { query: NativeQuery; receivers: Callback[] }>()

  add(
    container: unknown,
    select: (query: NativeQuery) => NativeSelection,
    { read, args }: Request,
    receive: Callback,
  ): void {
    if (!this.queries.has(container)) {
      const query = nativeWx.createSelectorQuery()
      this.queries.set(container, { query: container ? query.in(container) : query, receivers: [] })
    }
    const { query, receivers } = this.queries.get(container)!
    select(query)[read](...args)
    receivers.push(receive)
  }

  run(done: () => void): void {
    let pending = this.queries.size
    if (!pending) done()
    this.queries.forEach(({ query, receivers }) =>
      query.exec((results: unknown[]) => {
        receivers.forEach((receive, index) => receive(results[index]))
        if (--pending === 0) done()
      }),
    )
  }
}

/** Adds a request to the batch. The function that it returns gives the result once the batch has run. */
function prepare(request: Request, batch: Batch): () => unknown {
  const { component, method, selector } = request
  const scope = scopeFor(component)
  const found: unknown[] = []
  if (!scope || method === 'selectViewport') {
    const host = isElement(component) ? component : undefined
    const container = host ? hostContainer(host) : nativeOf(component)
    batch.add(
      scope ? scope.page.nativePage : container,
      (query) => query[method](host && selector ? within(host, selector) : selector),
      request,
      (result) => (found[0] = Array.isArray(result) ? result.map(identifyPlain) : identifyPlain(result)),
    )
    return () => found[0]
  }
  const shown = selectNodes(scope, selector).filter((node) => node.element)
  shown.slice(0, method === 'select' ? 1 : undefined).forEach((node, position) => {
    const { container, selector: id, index } = locate(node)!
    batch.add(
      container,
      (query) => (index ? query.selectAll(id) : query.select(id)),
      request,
      (result) => {
        found[position] = identify(index ? result[index] : result, node)
      },
    )
  })
  return () => (method === 'select' ? (found[0] ?? null) : found.filter(Boolean))
}

function createSelectorQuery(component?: unknown): NativeQuery {
  const requests: Request[] = []
  const selecting = (method: Request['method']) => (selector?: Selector) => {
    const nodes = {} as NativeSelection
    for (const read of ['boundingClientRect', 'scrollOffset', 'fields', 'node', 'context', 'ref'] as const) {
      nodes[read] = (...args: unknown[]) => {
        const callback = args.find((arg): arg is Callback => typeof arg === 'function')
        requests.push({
          component,
          method,
          selector: selector as string,
          read,
          args: read === 'fields' ? [args[0]] : [],
          callback,
        })
        return query
      }
    }
    return nodes
  }
  const query: NativeQuery = {
    in(owner) {
      component = owner
      return query
    },
    select: selecting('select'),
    selectAll: selecting('selectAll'),
    selectViewport: selecting('selectViewport'),
    exec(done?: Callback) {
      const asked = [...requests]
      afterRender(() => {
        const batch = new Batch()
        const readers = asked.map((request) => prepare(request, batch))
        batch.run(() => {
          const results = readers.map((read) => read())
          asked.forEach(({ callback }, index) => guard(callback, query, [results[index]]))
          guard(done, query, [results])
        })
      })
      return query
    },
  }
  return query
}

overrideApis({ createSelectorQuery: () => createSelectorQuery() })
instanceMethods.createSelectorQuery = function () {
  return createSelectorQuery(this)
}
