const { getCurrentPages } = require('@/weapp')

// A toast for any page that includes the template. No page has to know about it.
function show(text) {
  const pages = getCurrentPages()
  pages[pages.length - 1].setData({ $toast: { text, visible: true } })
}

function hideAll() {
  for (const page of getCurrentPages()) {
    if (page.data.$toast) page.setData({ '$toast.visible': false })
  }
}

module.exports = { show, hideAll }
