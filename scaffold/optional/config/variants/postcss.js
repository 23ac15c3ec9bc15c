// Swaps a variant's colours in stylesheets.
const { recolor } = require('./theme')

module.exports = ({ colors }) => ({
  postcssPlugin: 'variant-colors',
  Once(root) {
    // Taro may list a plugin twice, and a colour must be swapped only once.
    if (root.isRecolored) return
    root.isRecolored = true
    root.walkDecls((declaration) => {
      declaration.value = recolor(declaration.value, colors)
    })
  },
})
