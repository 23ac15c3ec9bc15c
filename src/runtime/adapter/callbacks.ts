// WeChat's calling conventions, for APIs that are made from something else.
import type { Bag, Callback, Loose } from '../core/types'
import { guard } from '../core/values'

export const hasCallbacks = (options: Loose): boolean =>
  ['success', 'fail', 'complete'].some((name) => typeof options?.[name] === 'function')

function failure(name: string, error: Loose): Bag {
  const reason = String(error?.errMsg ?? error?.message ?? error)
  const errMsg = reason.startsWith(`${name}:fail`) ? reason : `${name}:fail ${reason}`
  return { ...(error?.errMsg && error), errMsg }
}

/** Runs `work` now, and answers in a later task: through the callbacks in `options`, or else with a promise. */
export function answer(name: string, options: Loose, work: () => unknown): Promise<Bag> | undefined {
  const outcome = new Promise<Bag>((resolve, reject) => {
    new Promise<Loose>((done) => done(work())).then(
      (result) => setTimeout(() => resolve({ ...result, errMsg: `${name}:ok` })),
      (error) => setTimeout(() => reject(failure(name, error))),
    )
  })
  const finish = (callback: string) => (result: Bag) => {
    guard(options?.[callback], options, [result])
    guard(options?.complete, options, [result])
  }
  // This also keeps a failure that nobody waits for from being an uncaught error.
  outcome.then(finish('success'), finish('fail'))
  return hasCallbacks(options) ? undefined : outcome
}

/** `work` returns the result or a promise of it, and throws to fail. */
export const asyncApi =
  (name: string, work: (options: Bag, ...rest: Loose[]) => unknown) =>
  (options?: Bag, ...rest: unknown[]): Promise<Bag> | undefined =>
    answer(name, options, () => work(options ?? {}, ...rest))

/** Calls an API of Taro's, which may answer by callback, by promise or by both. */
export function callTaro(api: Callback, options: Bag): Promise<Bag> {
  return new Promise((success, fail) => api({ ...options, success, fail, complete: undefined })?.catch?.(fail))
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

  methods(...events: string[]): Bag {
    const methods: Bag = {}
    for (const event of events) {
      methods[`on${event}`] = (listener: Callback) => this.on(event, listener)
      methods[`off${event}`] = (listener?: Callback) => this.off(event, listener)
    }
    return methods
  }
}
