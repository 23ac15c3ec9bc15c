import type { Callback, Loose } from '../core/types'
import { resolvePath } from '../core/values'

/** Stands where the original required a module that does not exist, and fails as it did. */
export function missingModule(request: string): never {
  throw new Error(`module '${request}' is not defined`)
}

/** A `require` for computed paths. A bundler must see every module that it may load, so they are listed. */
export function moduleTable(from: string, modules: Record<string, () => unknown>): (request: string) => Loose {
  return (request) => {
    const path = resolvePath(from, request).replace(/\.[jt]s$/, '')
    const load = modules[request] ?? modules[path] ?? modules[`${path}/index`]
    return load ? load() : missingModule(request)
  }
}

/** `require.async(path)` and `require(path, done, failed)`. */
export function requireAsync(load: () => unknown, done?: Callback, failed?: Callback): Promise<Loose> {
  const loading = new Promise((resolve) => setTimeout(resolve)).then(load)
  return done ? loading.then(done, failed) : loading
}
