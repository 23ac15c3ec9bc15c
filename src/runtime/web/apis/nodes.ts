// Selector queries and intersection observers.
import { datasetOf } from '../../core/nodes'
import { missingObject } from '../../adapter/missing'
import type { Callback, Data } from '../../core/author-types'
import type {
  Margins,
  NativeObserver,
  NativeQuery,
  NativeSelection,
  ObserverOptions,
  Selector,
} from '../../core/native-types'
import { guard } from '../../core/errors'
import { findElements } from '../find'
import { nodeAt } from '../nodes'
import { elementOf, topPage, type WebPage } from '../pages'
import { dashed } from '../units'
import { pageOrigin } from '../viewport'
import { createCanvasContext } from './canvas'
import { createVideoContext } from './media'

type Fields = Partial<Record<'id' | 'dataset' | 'rect' | 'size' | 'scrollOffset' | 'node' | 'context', boolean>> & {
  properties?: string[]
  computedStyle?: string[]
}

const READS: Record<string, Fields> = {
  boundingClientRect: { id: true, dataset: true, rect: true, size: true },
  scrollOffset: { id: true, dataset: true, scrollOffset: true },
  node: { node: true },
  context: { context: true },
  ref: {},
}

function rectOf({ left, top, width, height }: DOMRectReadOnly): Record<string, number> {
  const origin = pageOrigin()
  const [x, y] = [left - origin.left, top - origin.top]
  return { left: x, top: y, right: x + width, bottom: y + height, width, height }
}

function contextOf(element: HTMLElement, page?: WebPage): Data {
  if (element.matches('wx-canvas')) return createCanvasContext(element.getAttribute('canvas-id')!, page)
  return element.matches('taro-video-core') ? createVideoContext(element.id, page) : missingObject(element.localName)
}

function read(element: HTMLElement, fields: Fields, page?: WebPage): Data {
  const node = nodeAt(element)
  const { width, height, ...edges } = rectOf(element.getBoundingClientRect())
  const result: Data = {}
  if (fields.id) result.id = element.matches('.taro_page') ? '' : element.id
  if (fields.dataset) result.dataset = node ? datasetOf(node) : { ...element.dataset }
  if (fields.rect) Object.assign(result, edges)
  if (fields.size) Object.assign(result, { width, height })
  if (fields.scrollOffset) {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = element
    Object.assign(result, { scrollLeft, scrollTop, scrollWidth, scrollHeight })
  }
  for (const name of fields.properties ?? []) result[name] = node?.props[name]
  for (const name of fields.computedStyle ?? []) result[name] = getComputedStyle(element).getPropertyValue(dashed(name))
  if (fields.node) result.node = node?.state?.handle ?? null
  if (fields.context) result.context = contextOf(element, page)
  return result
}

export function createSelectorQuery(): NativeQuery {
  const requests: { read: () => unknown; callback?: Callback }[] = []
  let page: WebPage | undefined
  const selection = (find: () => HTMLElement[], all: boolean): NativeSelection => {
    const add = (fields: Fields, callback?: Callback): NativeQuery => {
      const readAll = (): Data[] => find().map((element) => read(element, fields, page))
      requests.push({ read: () => (all ? readAll() : (readAll()[0] ?? null)), callback })
      return query
    }
    const methods: Data = { fields: add }
    for (const name in READS) methods[name] = (callback?: Callback) => add(READS[name], callback)
    return methods as NativeSelection
  }
  const query: NativeQuery = {
    in(owner: WebPage) {
      page = owner
      return query
    },
    select: (selector) => selection(() => findElements(page, selector).slice(0, 1), false),
    selectAll: (selector) => selection(() => findElements(page, selector), true),
    selectViewport: () => selection(() => [elementOf(page ?? topPage())!].filter(Boolean), false),
    exec(done?: Callback) {
      // Taro's components draw their insides in the next frame.
      requestAnimationFrame(() => {
        const results = requests.map((request) => request.read())
        requests.forEach(({ callback }, index) => guard(callback, query, [results[index]]))
        guard(done, query, [results])
      })
      return query
    },
  }
  return query
}

export function createIntersectionObserver(page?: WebPage, options: ObserverOptions = {}): NativeObserver {
  const { thresholds = [0], initialRatio = 0, observeAll } = options
  let area: { selector?: Selector; margins?: Margins } = {}
  let native: IntersectionObserver | undefined
  const side = (ratio: number): number => thresholds.filter((limit: number) => ratio > 0 && ratio >= limit).length
  const observer: NativeObserver = {
    relativeTo(selector, margins) {
      area = { selector, margins }
      return observer
    },
    relativeToViewport: (margins) => observer.relativeTo(undefined, margins),
    observe(selector, callback) {
      const targets = findElements(page, selector).slice(0, observeAll ? undefined : 1)
      const [reference] = area.selector ? findElements(page, area.selector) : []
      // A browser can watch only against an element that holds the target.
      const root = reference?.contains(targets[0]) ? reference : elementOf(page ?? topPage())
      const rootMargin = (['top', 'right', 'bottom', 'left'] as const)
        .map((edge) => `${area.margins?.[edge] ?? 0}px`)
        .join(' ')
      const seen = new Set<Element>()
      const report = (entry: IntersectionObserverEntry): void => {
        const { target, intersectionRatio, rootBounds } = entry
        // WeChat's first report comes only if the ratio is across a threshold from the initial one.
        const isNews = seen.has(target) || side(intersectionRatio) !== side(initialRatio)
        seen.add(target)
        if (!isNews) return
        const rects = {
          boundingClientRect: rectOf(entry.boundingClientRect),
          intersectionRect: rectOf(entry.intersectionRect),
          relativeRect: rootBounds && rectOf(rootBounds),
        }
        guard(callback, observer, [{ id: target.id, dataset: {}, intersectionRatio, time: Date.now(), ...rects }])
      }
      native = new IntersectionObserver((entries) => entries.forEach(report), {
        root,
        rootMargin,
        threshold: thresholds,
      })
      for (const target of targets) native.observe(target)
      return observer
    },
    disconnect: () => native?.disconnect(),
  }
  return observer
}
