// Changes what Taro's nodes send to WeChat. config/plugins/elements.js loads this for every page.
import { document, hydrate, type TaroElement, TaroNode } from '@tarojs/runtime'
import { hooks as taroHooks } from '@tarojs/shared'
import { camelCase } from '../contract'
import { keepsPlaces } from '../core/places'
import { needs } from '../needs'

/** Above this many, and once they outnumber the nodes, gaps cost more than sending the nodes again. */
const MOST_GAPS = 64
const gaps = new WeakSet<TaroNode>()

/**
 * When a child comes or goes, Taro sends all of its siblings again, and WeChat takes their `scroll-top`, `focus` and
 * the like as newly set. So a child that goes leaves a gap, and one that comes fills a gap.
 */
function keepSiblingsInPlace(): void {
  const { insertBefore, removeChild } = TaroNode.prototype
  const removeQuietly = (node: TaroNode): unknown => removeChild.call(node.parentNode, node, { doUpdate: false })

  TaroNode.prototype.removeChild = function (child, options = {}) {
    const root = this._root as unknown as { updatePayloads: { path: string }[] } | null
    if (!root || options.doUpdate === false) return removeChild.call(this, child, options) as typeof child
    const { nextSibling, _path: path } = child
    removeChild.call(this, child, { cleanRef: options.cleanRef, doUpdate: false })
    const existing = this.childNodes.filter((node) => gaps.has(node))
    const shown = this.childNodes.length - existing.length
    if (!shown || existing.length > Math.max(shown, MOST_GAPS)) {
      existing.forEach(removeQuietly)
      this['updateChildNodes']()
    } else {
      // Changes to the child that are still unsent would land on whatever takes its place.
      root.updatePayloads = root.updatePayloads.filter((change) => !change.path.startsWith(`${path}.`))
      const gap = document.createElement('block')
      gaps.add(gap)
      // Taro sends only the new child when it is appended, or said to replace another.
      insertBefore.call(this, gap, nextSibling, Boolean(nextSibling))
    }
    return child
  }

  TaroNode.prototype.insertBefore = function (child, next, isReplace) {
    const siblings = this.childNodes
    if (!this._root) {
      // React builds new elements off the page, where Taro would search the siblings of each one for nothing.
      if (!next && !child.parentNode) {
        child.parentNode = this
        siblings.push(child)
        return child
      }
    } else if (!isReplace) {
      child.remove({ cleanRef: false })
      const end = next ? siblings.indexOf(next) : siblings.length
      let first = end
      while (gaps.has(siblings[first - 1])) first--
      if (first < end) {
        removeQuietly(siblings[first])
        next = siblings[first]
        isReplace = Boolean(next)
      }
    }
    return insertBefore.call(this, child, next, isReplace) as typeof child
  }
}

/** The templates bind `longpress` to the method that `lp` names. */
function bindLongPressOnDemand(): void {
  taroHooks.tap('onAddEvent', (type: string, _listener: unknown, _options: unknown, element: TaroElement) => {
    if (type === 'longpress' && !element.hasAttribute('lp')) element.setAttribute('lp', 'eh')
  })
  taroHooks.tap('modifyRemoveEventListener', (element: TaroElement, isFinal: boolean) => {
    if (isFinal && element.__handlers.longpress?.length === 0) element.removeAttribute('lp')
  })
}

/** Taro would send `<page-meta>` to the page on top, which need not be the one that holds it. */
function sendPageMetaToItsPage(): void {
  type Transferred = TaroElement & { isTransferElement?: boolean; dataName: string }
  taroHooks.tap('transferHydrateData', (data: object, element: Transferred) => {
    if (!element.isTransferElement) return undefined
    const page = element._root?.ctx as { setData(patch: object): void } | undefined
    page?.setData({ [camelCase(element.dataName)]: data })
    return hydrate(document.createTextNode(''))
  })
}

/** Taro leaves the style object out of a new `<swiper-item>`. */
function sendStyleOfSwiperItems(): void {
  taroHooks.tap('modifyHydrateData', (data: { st?: string }, element: TaroElement) => {
    if (element.nodeName === 'swiper-item' && element.cssText) data.st = element.cssText
  })
}

if (keepsPlaces) {
  keepSiblingsInPlace()
  if (needs('long-press')) bindLongPressOnDemand()
  if (needs('page-meta')) sendPageMetaToItsPage()
  if (needs('swiper-styles')) sendStyleOfSwiperItems()
}
