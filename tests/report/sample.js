const { finding, resultOf } = require('../support/cli')

const MARKUP = '</script><img src=x onerror="document.title=1"> | [a](b) {0}'
const page = (route, placeholder = false) => ({ route, package: '', sources: [`${route}.wxml`], placeholder })

/** One page of each status, and every kind of thing that a report shows. */
const sample = resultOf({
  files: {
    'src/cart.jsx': {
      contents: '<View>\n  {/* TODO(taroize/odd): x */}\n  <One />\n  {/* TODO(taroize/odd): x */}\n  <Two />\n</View>',
      sources: ['cart.wxml'],
    },
    'src/home.jsx': { contents: '<View>\n\n\n  <LivePlayer src={stream} />\n</View>', sources: ['home.wxml'] },
  },
  sourceTexts: {
    '坏 页.wxml': MARKUP,
    'cart.wxml': '<view>\n  <one />\n  <two />\n</view>',
    'home.wxml': '<live-player src="{{stream}}" />',
  },
  diagnostics: [
    finding('odd', 'cart.wxml', 2, 3),
    finding('odd', 'cart.wxml', 3, 3),
    finding('web-lacks', 'home.wxml', 1, 1, { params: { name: 'live-player' } }),
    finding('unknown-code', '坏 页.wxml', 1, 1, { severity: 'error', params: { code: MARKUP, nearest: 'x' } }),
  ],
  pages: [page('home'), page('cart'), page('坏 页', true)],
  packages: [
    { root: '', sourceBytes: 1024 * 1024 },
    { root: 'shop', sourceBytes: 3 * 1024 * 1024 },
  ],
})

module.exports = { MARKUP, sample }
