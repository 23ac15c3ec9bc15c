const { wx } = require('@/weapp')

/** Leaves a trace that tests can read. */
module.exports = (...words) => wx.showToast({ title: words.join(' ') })
