export default definePageConfig({
  navigationBarTitleText: 'Green Grocer',
})
