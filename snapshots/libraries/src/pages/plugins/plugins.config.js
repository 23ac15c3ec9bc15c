export default definePageConfig({
  usingComponents: {
    'route-map': 'plugin://maps/route',
    'mp-badge': 'weui-miniprogram/badge/badge',
  },
})
