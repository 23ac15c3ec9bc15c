export default defineAppConfig({
  pages: [
    'pages/vant/vant',
    'pages/swipe/swipe',
    'pages/tdesign/tdesign',
    'pages/stores/stores',
    'pages/native/native',
    'pages/plugins/plugins',
  ],
  plugins: {
    maps: {
      version: '1.0.0',
      provider: 'wx0000000000000000',
    },
  },
  useExtendedLib: {
    weui: true,
  },
})
