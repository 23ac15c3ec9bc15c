// Selector queries and intersection observers.
import { missingObject } from '../../adapter/missing'
import { nodeOfElement } from '../../core/events'
import type { Bag, Callback, Loose } from '../../core/types'
import { guard } from '../../core/values'
import { findElements } from '../find'
import { elementOf, topPage } from '../pages'
import { dashed } from '../units'
import { pageOrigin } from '../viewport'
import { createCanvasContext } from './canvas'
import { createVideoContext } from './media'

const READS: Record<string, Bag> = {
  boundingClientRect: { id: true, dataset: true, rect: true, size: true },
  scrollOffset: { id: true, dataset: true, scrollOffset: true },
  node: { node: true },
  context: { context: true },
  ref: {},
}

function rectOf({ left, top, width, height }: DOMRectReadOnly): Bag {
  const origin = pageOrigin()
  const [x, y] = [left - origin.left, top - origin.top]
  return { left: x, top: y, right: x + width, bottom: y + height, width, height }
}

function contextOf(element: HTMLElement, page?: Bag): Bag {
  if (element.matches('wx-canvas')) return createCanvasContext(element.getAttribute('canvas-id')!, page)
  return element.matches('taro-video-core') ? createVideoContext(element.id, page) : missingObject(element.localName)
}

function read(element: HTMLElement, fields: Bag, page?: Bag): Bag {
  const node = nodeOfElement.get(element)
  const { width, height, ...edges } = rectOf(element.getBoundingClientRect())
  const result: Bag = {}
  if (fields.id) result.id = element.matches('.taro_page') ? '' : element.id
  if (fields.dataset) result.dataset = { ...element.dataset }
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

export function createSelectorQuery(): Bag {
  const requests: { read: () => unknown; callback?: Callback }[] = []
  let page: Bag | undefined
  const selection = (find: () => HTMLElement[], all: boolean): Bag => {
    const add = (fields: Bag, callback?: Callback): Bag => {
      const readAll = (): Bag[] => find().map((element) => read(element, fields, page))
      requests.push({ read: () => (all ? readAll() : (readAll()[0] ?? null)), callback })
      return query
    }
    const methods: Bag = { fields: add }
    for (const name in READS) methods[name] = (callback?: Callback) => add(READS[name], callback)
    return methods
  }
  const query: Bag = {
    in(owner: Bag) {
      page = owner
      return query
    },
    select: (selector: Loose) => selection(() => findElements(page, selector).slice(0, 1), false),
    selectAll: (selector: Loose) => selection(() => findElements(page, selector), true),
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

export function createIntersectionObserver(page?: Bag, options: Bag = {}): Bag {
  const { thresholds = [0], initialRatio = 0, observeAll } = options
  let area: { selector?: Loose; margins?: Bag } = {}
  let native: IntersectionObserver | undefined
  const side = (ratio: number): number => thresholds.filter((limit: number) => ratio > 0 && ratio >= limit).length
  const observer: Bag = {
    relativeTo(selector: Loose, margins?: Bag) {
      area = { selector, margins }
      return observer
    },
    relativeToViewport: (margins?: Bag) => observer.relativeTo(undefined, margins),
    observe(selector: Loose, callback: Callback) {
      const targets = findElements(page, selector).slice(0, observeAll ? undefined : 1)
      const [reference] = area.selector ? findElements(page, area.selector) : []
      // A browser can watch only against an element that holds the target.
      const root = reference?.contains(targets[0]) ? reference : elementOf(page ?? topPage())
      const rootMargin = ['top', 'right', 'bottom', 'left'].map((edge) => `${area.margins?.[edge] ?? 0}px`).join(' ')
      const seen = new Set<Element>()
      const report = ({ target, intersectionRatio, ...entry }: Bag): void => {
        // WeChat's first report comes only if the ratio is across a threshold from the initial one.
        const isNews = seen.has(target) || side(intersectionRatio) !== side(initialRatio)
        seen.add(target)
        const rects = Object.entries(entry).map(([name, rect]) => ({ [name]: rect && rectOf(rect) }))
        const result = Object.assign({ id: target.id, dataset: {}, intersectionRatio, time: Date.now() }, ...rects)
        if (isNews) guard(callback, observer, [result])
      }
      const onChange = (entries: IntersectionObserverEntry[]): void => {
        for (const { target, intersectionRatio, boundingClientRect, intersectionRect, rootBounds } of entries)
          report({ target, intersectionRatio, boundingClientRect, intersectionRect, relativeRect: rootBounds })
      }
      native = new IntersectionObserver(onChange, { root, rootMargin, threshold: thresholds })
      for (const target of targets) native.observe(target)
      return observer
    },
    disconnect: () => native?.disconnect(),
  }
  return observer
}
