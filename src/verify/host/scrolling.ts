import type { Offsets } from '../protocol'
import { guard } from './log'
import { nodeOf, screen } from './nodes'
import { topPage } from './router'

const EDGE = 50

const scrollers = (): Element[] => [document.documentElement, ...screen().querySelectorAll('wx-scroll-view, wx-swiper')]

export const readOffsets = (): Offsets => scrollers().map((dom) => [dom.scrollLeft, dom.scrollTop])

/** Brings a target on screen without telling the app. */
export function restoreOffsets(offsets: Offsets): void {
  scrollers().forEach((dom, index) => dom.scrollTo(...(offsets[index] ?? [0, 0])))
}

export function scrollPage(top: number): void {
  const former = window.scrollY
  window.scrollTo(0, top)
  if (window.scrollY === former) return
  guard(() => topPage()?.onPageScroll?.({ scrollTop: window.scrollY }))
  const { scrollHeight, clientHeight } = document.documentElement
  if (window.scrollY > former && window.scrollY + clientHeight >= scrollHeight - EDGE)
    guard(() => topPage()?.onReachBottom?.())
}

export function scrollView(dom: Element, to: { top?: number; left?: number }): void {
  const node = nodeOf(dom)
  const [formerLeft, formerTop] = [dom.scrollLeft, dom.scrollTop]
  dom.scrollTo(to)
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = dom
  const deltas = { deltaX: formerLeft - scrollLeft, deltaY: formerTop - scrollTop }
  node.triggerEvent('scroll', { scrollLeft, scrollTop, scrollWidth, scrollHeight, ...deltas })
  const axes = [
    { asked: to.top, at: scrollTop, room: scrollHeight - dom.clientHeight, ends: ['top', 'bottom'] },
    { asked: to.left, at: scrollLeft, room: scrollWidth - dom.clientWidth, ends: ['left', 'right'] },
  ]
  for (const { asked, at, room, ends } of axes) {
    if (asked === undefined) continue
    if (asked > EDGE && at >= room - EDGE) node.triggerEvent('scrolltolower', { direction: ends[1] })
    else if (at <= EDGE) node.triggerEvent('scrolltoupper', { direction: ends[0] })
  }
}
