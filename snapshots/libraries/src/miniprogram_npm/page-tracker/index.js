const { globals, wx } = require('@/weapp')

// As analytics packages do, this replaces the global constructor.
var original = globals.Page

globals.Page = function (options) {
  var onShow = options.onShow
  options.onShow = function () {
    wx.setStorageSync('lastPage', this.route)
    if (onShow) onShow.call(this)
  }
  original(options)
}
