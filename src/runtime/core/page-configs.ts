import { hooks as taroHooks } from '@tarojs/shared'
import type { Data } from './author-types'
import type { AppConfig } from './native-types'

const edits: ((config: Data) => void)[] = []

/** Edits what Taro is about to give to the platform's `Page`. Taro's own hook keeps only its last listener. */
export const editPageConfigs = (edit: (config: Data) => void): unknown => edits.push(edit)

taroHooks.tap('modifyPageObject', (config) => edits.forEach((edit) => edit(config)))

/** Each edits what Taro is about to give to the platform's `App`. */
export const appEdits: ((config: AppConfig) => void)[] = []
