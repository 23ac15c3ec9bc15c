App({
  globalData: {
    order: [],
  },
})
