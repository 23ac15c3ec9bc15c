// Puts a variant's title and colours in place of the shared ones.

const COLOR = /(?<![\w&]|url\(['"]?)#([\da-f]{3,8})(?![\w-])|\b(rgba?\(\s*)(\d+)([\s,]+)(\d+)([\s,]+)(\d+)(?![\d.%])/gi

const longHex = (digits) => (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).toLowerCase()
const longColor = (color) => `#${longHex(color.slice(1))}`

/**
 * Swaps the colours in `text`, and keeps their opacity. Scripts pass `short: false`, because there `#add` may as well
 * be a selector or a private field.
 */
function recolor(text, colors = {}, { short = true } = {}) {
  const swaps = new Map(Object.entries(colors).map((pair) => pair.map((color) => longHex(color.slice(1)))))
  return text.replace(COLOR, (whole, hex, opening, red, firstGap, green, secondGap, blue) => {
    if (hex) {
      const digits = (short ? [3, 4, 6, 8] : [6, 8]).includes(hex.length) ? longHex(hex) : ''
      const swapped = swaps.get(digits.slice(0, 6))
      return swapped ? `#${swapped}${digits.slice(6)}` : whole
    }
    const swapped = swaps.get([red, green, blue].map((part) => Number(part).toString(16).padStart(2, '0')).join(''))
    const channels = swapped?.match(/../g).map((part) => parseInt(part, 16))
    return channels ? opening + channels[0] + firstGap + channels[1] + secondGap + channels[2] : whole
  })
}

/** For the JSON of a config. A page that repeats the app's title gets the variant's too. */
function themeJson(json, { title, theme }, sharedTitle) {
  const recolored = recolor(json, theme.colors)
  if (!title || !sharedTitle) return recolored
  return recolored.replace(/("navigationBarTitleText":\s*)("(?:[^"\\]|\\.)*")/g, (whole, key, value) =>
    JSON.parse(value) === sharedTitle ? key + JSON.stringify(title) : whole,
  )
}

/** Changes the app config in place. */
function themeApp(appConfig, { title, theme }) {
  const { colors, navigationBar = {}, tabBar = {} } = theme
  const recolored = (part = {}) => JSON.parse(recolor(JSON.stringify(part), colors))
  const assign = (target, values) => {
    for (const [key, value] of Object.entries(values)) {
      if (value) target[key] = /Color$|^color$/.test(key) ? longColor(value) : value
    }
    return target
  }
  appConfig.window = assign(recolored(appConfig.window), {
    navigationBarTitleText: title,
    navigationBarBackgroundColor: navigationBar.backgroundColor,
    navigationBarTextStyle: navigationBar.textStyle,
  })
  if (appConfig.tabBar) appConfig.tabBar = assign(recolored(appConfig.tabBar), tabBar)
}

module.exports = { recolor, themeApp, themeJson }
