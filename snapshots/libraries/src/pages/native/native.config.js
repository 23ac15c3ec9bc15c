export default definePageConfig({
  usingComponents: {
    gauge: '/legacy/gauge/index',
    'gauge-2': '/legacy/gauge/index',
  },
})
