// Swaps a variant's colours in scripts and JSX, and in the configs that Taro turns into code.
const { recolor, themeJson } = require('./theme')

module.exports = function (source, map) {
  const { variant, shared, isPageEntry } = this.getOptions()
  if (isPageEntry) return this.callback(null, themeJson(source, variant, shared.title), map)
  // On the web, Taro turns app.config into code that holds the app's config, which is done, and then each page's.
  const pagesStart = /app\.config\.\w+$/.test(this.resourcePath) ? source.indexOf('config.routes = [') : -1
  const code =
    pagesStart < 0
      ? recolor(source, variant.theme.colors, { short: false })
      : source.slice(0, pagesStart) + themeJson(source.slice(pagesStart), variant, shared.title)
  this.callback(null, code, map)
}
