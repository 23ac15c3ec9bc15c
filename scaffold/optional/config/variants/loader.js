// Swaps a variant's colours in scripts and JSX.
const { recolor, themeJson } = require('./theme')

module.exports = function (source, map) {
  const { variant, shared } = this.getOptions()
  // On the web, Taro turns app.config into code that holds the app's config, which is done, and then each page's.
  const pagesStart = /app\.config\.\w+$/.test(this.resourcePath) ? source.indexOf('config.routes = [') : -1
  const code =
    pagesStart < 0
      ? recolor(source, variant.theme.colors, { short: false })
      : source.slice(0, pagesStart) + themeJson(source.slice(pagesStart), variant, shared.title)
  this.callback(null, code, map)
}
