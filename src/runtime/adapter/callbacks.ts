// WeChat's calling conventions, for APIs that are made from something else.
import type { Callback, Data } from '../core/author-types'
import { guard } from '../core/errors'

/** What an API fails with: another API's result, an `Error`, or a text. */
type Failure = { errMsg?: string; message?: string } | undefined

export const hasCallbacks = (options: unknown): boolean =>
  ['success', 'fail', 'complete'].some((name) => typeof (options as Data | undefined)?.[name] === 'function')

function failure(name: string, error: Failure): Data {
  const reason = String(error?.errMsg ?? error?.message ?? error)
  const errMsg = reason.startsWith(`${name}:fail`) ? reason : `${name}:fail ${reason}`
  return { ...(error?.errMsg ? error : {}), errMsg }
}

/** Runs `work` now, and answers in a later task: through the callbacks in `options`, or else with a promise. */
export function answer(name: string, options: unknown, work: () => unknown): Promise<Data> | undefined {
  const callbacks = options as Data | undefined
  const outcome = new Promise<Data>((resolve, reject) => {
    new Promise((done) => done(work())).then(
      (result) => setTimeout(() => resolve({ ...(result as Data), errMsg: `${name}:ok` })),
      (error) => setTimeout(() => reject(failure(name, error))),
    )
  })
  const finish = (callback: string) => (result: Data) => {
    guard(callbacks?.[callback], options, [result])
    guard(callbacks?.complete, options, [result])
  }
  // This also keeps a failure that nobody waits for from being an uncaught error.
  outcome.then(finish('success'), finish('fail'))
  return hasCallbacks(options) ? undefined : outcome
}

/** `work` returns the result or a promise of it, and throws to fail. */
export const asyncApi =
  <Given = Data, Owner = never>(name: string, work: (options: Given, owner?: Owner) => unknown) =>
  (options?: Given, owner?: Owner): Promise<Data> | undefined =>
    answer(name, options, () => work(options ?? ({} as Given), owner))

/** Calls an API of Taro's, which may answer by callback, by promise or by both. */
export function callTaro(api: Callback, options: object): Promise<Data> {
  return new Promise((success, fail) => {
    const result = api({ ...options, success, fail, complete: undefined }) as Partial<Promise<unknown>> | undefined
    result?.catch?.(fail)
  })
}

/** The listeners behind pairs of methods such as `onOpen` and `offOpen`. */
export class Emitter {
  private listeners: Record<string, Callback[]> = {}

  on(event: string, listener: Callback): void {
    this.listeners[event] = [...(this.listeners[event] ?? []), listener]
  }

  /** With no listener, removes all. */
  off(event: string, listener?: Callback): void {
    this.listeners[event] = this.listeners[event]?.filter((other) => listener && other !== listener) ?? []
  }

  has(event: string): boolean {
    return this.listeners[event]?.length > 0
  }

  emit(event: string, ...args: unknown[]): void {
    this.listeners[event]?.forEach((listener) => guard(listener, null, args))
  }

  methods(...events: string[]): Record<string, Callback> {
    const methods: Record<string, Callback> = {}
    for (const event of events) {
      methods[`on${event}`] = (listener: Callback) => this.on(event, listener)
      methods[`off${event}`] = (listener?: Callback) => this.off(event, listener)
    }
    return methods
  }
}
