import type { Bag } from '../core/types'

declare const __webpack_public_path__: string

/** From config/plugins/web.js. The app launches before Taro has read app.config.js. */
export const site: { entry: string; tabs: string[]; customTabBar: boolean } = JSON.parse(process.env.WEAPP_SITE!)

/** app.config.js, once the router has started. */
export const appConfig = (): Bag => (window as Bag).__taroAppConfig ?? {}

/** The address of a file that the app names from its root. */
export const assetUrl = (url: string): string => (/^\/(?!\/)/.test(url) ? __webpack_public_path__ + url.slice(1) : url)
