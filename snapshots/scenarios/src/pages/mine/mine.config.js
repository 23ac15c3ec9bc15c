export default definePageConfig({
  navigationBarTitleText: 'Mine',
  enablePullDownRefresh: true,
})
