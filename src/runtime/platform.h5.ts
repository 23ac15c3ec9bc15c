// All that the runtime needs from a platform, for the web. See platform.ts for what each export means.
import type { Bag, Loose } from './core/types'
import './web/controls.css'
import './web/base.css'
import { getLaunchOptionsSync } from './web/apis/system'

export { adaptElement, tagOf } from './web/elements/index'
export { listen, readEvent } from './web/events'
export { adoptPage, nativePages } from './web/pages'
export { nativeWx } from './web/wx'

export const TAB_BAR = 'custom-tab-bar/index'
export const nativeApp = (): Bag | undefined => undefined
export const launchOptions = (): Bag => getLaunchOptionsSync()
export const elementById = (id: string): Loose => document.getElementById(id)
