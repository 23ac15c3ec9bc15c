import type { Observation } from '../protocol'
import type { Loose } from './loose'

const errors: string[] = []
const logged: string[] = []
const calls: (string | (() => string))[] = []
let onError: ((text: string) => void) | undefined
let reporting = false

export function fail(error: Loose): void {
  const text = String(error?.message ?? error?.errMsg ?? error)
  errors.push(text.split('\n')[0].slice(0, 200))
  if (reporting) return
  reporting = true
  guard(() => onError?.(text))
  reporting = false
}

export function guard<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    fail(error)
    return undefined
  }
}

export function watchErrors(hooks: {
  error?(text: string): void
  rejection?(event: PromiseRejectionEvent): void
}): void {
  onError = hooks.error
  // On the web, the `error` event of a picture bubbles here too.
  window.addEventListener('error', (event) => event instanceof ErrorEvent && fail(event.error ?? event.message))
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault()
    // A plain object is a failed `wx` call that nobody awaited, which WeChat only prints.
    if (event.reason instanceof Error) errors.push(event.reason.message.split('\n')[0].slice(0, 200))
    hooks.rejection?.(event)
  })
  console.error = console.warn = (...args: unknown[]) => {
    for (const arg of args) if (arg instanceof Error) logged.push(arg.message)
  }
  console.log = console.info = console.debug = () => {}
}

function inOrder(_: string, value: Loose): unknown {
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Arguments as text that does not depend on key order or callbacks. */
export function describeArguments(args: unknown[]): string {
  try {
    const given = args.map((arg) => JSON.stringify(arg, inOrder)).filter((text) => text !== undefined)
    return given.join(', ').replace(/^\{\}$/, '')
  } catch {
    return '…'
  }
}

/** A function is called at the next look, when the node that it names has been drawn. */
export const logCall = (call: string | (() => string)): void => void calls.push(call)

export const drainLog = (): Pick<Observation, 'calls' | 'errors' | 'logged'> => ({
  calls: calls.splice(0).map((call) => (typeof call === 'string' ? call : call())),
  errors: errors.splice(0),
  logged: logged.splice(0),
})
