// Observers on the virtual clock. The browser's own would answer in real time, differently on each run.
import { VIEWPORT } from '../../protocol'
import { elapsed, onFrame } from '../clock'
import { copy, type Loose, toKebab } from '../loose'
import { domOf, rectOf, selectIn } from '../nodes'
import { topPage } from '../router'

type Edges = Record<'left' | 'top' | 'right' | 'bottom', number>

const overlap = (a: Edges, b: Edges): Edges => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
})

const widen = (rect: Edges, { left = 0, top = 0, right = 0, bottom = 0 }: Partial<Edges> = {}): Edges => ({
  left: rect.left - left,
  top: rect.top - top,
  right: rect.right + right,
  bottom: rect.bottom + bottom,
})

function measure(node: Loose, relativeRect: Edges) {
  const boundingClientRect = rectOf(domOf(node))
  const shared = overlap(boundingClientRect, relativeRect)
  const [width, height] = [shared.right - shared.left, shared.bottom - shared.top]
  const area = boundingClientRect.width * boundingClientRect.height
  const meets = area > 0 && width > 0 && height > 0
  return {
    id: node.id,
    dataset: copy({ ...node.dataset }),
    intersectionRatio: meets ? (width * height) / area : 0,
    intersectionRect: meets ? { ...shared, width, height } : rectOf(null),
    boundingClientRect,
    relativeRect,
    time: elapsed(),
  }
}

export function createIntersectionObserver(instance: Loose, options?: Loose): object {
  const { thresholds = [0], initialRatio = 0, observeAll = false } = options ?? {}
  const owner = instance?._$ ? instance : topPage()
  const viewport = { left: 0, top: 0, right: VIEWPORT.width, bottom: VIEWPORT.height }
  const regions: (() => Edges)[] = []
  const level = (ratio: number) => thresholds.filter((threshold: number) => ratio > 0 && ratio >= threshold).length
  let stop = () => {}
  let start: number | undefined
  const observer: object = {
    relativeTo(selector: string, margins?: Edges) {
      regions.push(() => widen(rectOf(domOf(selectIn(owner, selector)[0])), margins))
      return observer
    },
    relativeToViewport(margins?: Edges) {
      regions.push(() => widen(viewport, margins))
      return observer
    },
    observe(selector: string, callback: (result: object) => void) {
      start = setTimeout(() => {
        const nodes = selectIn(owner, selector).slice(0, observeAll ? undefined : 1)
        const levels = new Map(nodes.map((node) => [node, level(initialRatio)]))
        stop = onFrame(() => {
          const region = regions.length ? regions.map((read) => read()).reduce(overlap) : viewport
          for (const node of nodes.filter((one) => domOf(one)?.checkVisibility())) {
            const result = measure(node, region)
            if (level(result.intersectionRatio) === levels.get(node)) continue
            levels.set(node, level(result.intersectionRatio))
            setTimeout(() => callback(result))
          }
        })
      }, 1)
    },
    disconnect() {
      clearTimeout(start)
      stop()
    },
  }
  return observer
}

export const createMediaQueryObserver = (): object => ({
  observe(descriptor: object, callback: (result: object) => void) {
    const features = Object.entries(descriptor).map(
      ([name, value]) => `(${toKebab(name)}: ${value}${name === 'orientation' ? '' : 'px'})`,
    )
    setTimeout(() => callback({ matches: matchMedia(features.join(' and ')).matches }), 1)
  },
  disconnect() {},
})
