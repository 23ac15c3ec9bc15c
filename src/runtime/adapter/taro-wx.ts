// `wx` for another company's mini programs. Taro translates the calls, and this restores WeChat's conventions.
import Taro from '@tarojs/taro'
import type { Bag } from '../core/types'
import { asyncApi, callTaro } from './callbacks'
import { withMissingApis } from './missing'
import apis from './wechat-apis.json'

const WITH_TASK = /^(request|uploadFile|downloadFile|connectSocket)$/

/** `host` is the platform's own object, which alone has a task to give for a socket. */
export function adaptTaro(host: Bag): Bag {
  const present: Bag = { env: host.env }
  for (const name of [...apis.async, ...apis.plain, ...apis.objects]) {
    const api = Taro[name]
    if (!api) continue
    if (WITH_TASK.test(name)) {
      present[name] = (options: Bag) => {
        const task = (name === 'connectSocket' ? host[name] : api)(options)
        // Taro's task is a promise too, which would be rejected even though `fail` was called.
        task?.catch?.(() => {})
        return task
      }
    } else present[name] = apis.async.includes(name) ? asyncApi(name, (options) => callTaro(api, options)) : api
  }
  return withMissingApis(present, (schema) => schema in present || Boolean(host.canIUse?.(schema)))
}
