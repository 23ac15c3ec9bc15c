export default defineAppConfig({
  pages: [
    'pages/order/order',
    'pages/caught/caught',
    'pages/hosts/hosts',
    'pages/lenient/lenient',
    'pages/tab/tab',
    'pages/other-tab/other-tab',
    'pages/set-again/set-again',
    'pages/late/late',
  ],
  tabBar: {
    custom: true,
    list: [
      {
        pagePath: 'pages/tab/tab',
        text: 'Tab',
      },
      {
        pagePath: 'pages/other-tab/other-tab',
        text: 'Other',
      },
    ],
  },
})
