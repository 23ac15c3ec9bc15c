export default definePageConfig({
  navigationBarTitleText: 'Me',
  navigationBarBackgroundColor: '#2f6b4f',
})
