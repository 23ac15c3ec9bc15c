const { wx } = require('@/weapp')

/** A page's method: what `selectAll` finds from the page, or from the component with that id. */
module.exports = function measure(selector, id) {
  const query = id ? wx.createSelectorQuery().in(this.selectComponent(`#${id}`)) : wx.createSelectorQuery()
  query.selectAll(selector).boundingClientRect()
  return new Promise((resolve) => query.exec(([found]) => resolve(found.map((rect) => [rect.id, rect.width, rect.dataset]))))
}
