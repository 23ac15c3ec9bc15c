// A virtual clock and seeded randomness, so that two runs of a page can be compared.
import { guard } from './log'
import type { Loose } from './loose'

interface Timer {
  at: number
  every: number
  run(): void
}

const EPOCH = Date.UTC(2025, 0, 15, 4)
const MAX_TIMERS_A_SETTLE = 3000
const MODULUS = 2 ** 31 - 1
/** Tasks in a row with no timer due, after which promises and React are taken to have finished. */
const QUIET_TASKS = 3
const timers = new Map<number, Timer>()
const pending = new Set<Promise<unknown>>()
const frameListeners = new Set<() => void>()
const channel = new MessageChannel()
let now = 0
let nextId = 1
let seed = 1

const schedule =
  (repeat: boolean) =>
  (run: Loose, delay?: number, ...args: unknown[]) => {
    const wait = Math.max(repeat ? 4 : 0, Number(delay) || 0)
    timers.set(nextId, {
      at: now + wait,
      every: repeat ? wait : 0,
      run: () => typeof run === 'function' && run(...args),
    })
    return nextId++
  }

/** Lets promises and React's scheduler run. */
export const macrotask = (): Promise<unknown> =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve
    channel.port2.postMessage(0)
  })

export function reseed(): void {
  seed = 1
}

export function installClock(): void {
  const RealDate = Date
  const clear = (id: number) => timers.delete(id)
  Object.assign(window, {
    setTimeout: schedule(false),
    setInterval: schedule(true),
    clearTimeout: clear,
    clearInterval: clear,
    requestAnimationFrame: (run: (time: number) => void) => setTimeout(() => run(now), 1),
    cancelAnimationFrame: clear,
    Date: new Proxy(RealDate, {
      construct: (_, args, target) => Reflect.construct(RealDate, args.length ? args : [EPOCH + now], target),
      apply: () => new RealDate(EPOCH + now).toString(),
      get: (_, key) => (key === 'now' ? () => EPOCH + now : Reflect.get(RealDate, key)),
    }),
  })
  Math.random = draw
}

function draw(): number {
  seed = (seed * 48271 + 11) % MODULUS
  return seed / MODULUS
}

/** Taro draws a number while it loads, which must not change those that the app's own launch gets. */
export function withoutTarosDraws(load: () => void): void {
  const drawForApp = (): number => (/[(/ ]taro\.js:/.test(new Error().stack!.split('\n')[2]) ? 0.5 : draw())
  Math.random = drawForApp
  load()
  // The app may have put its own there.
  if (Math.random === drawForApp) Math.random = draw
}

export const elapsed = (): number => now

/** Stops the clock until some real work, such as decoding an image, is done. */
export function waitFor(work: Promise<unknown>): void {
  const done: Promise<unknown> = work.catch(() => {}).then(() => pending.delete(done))
  pending.add(done)
}

/** `listener` runs whenever the clock is about to move on, as if a frame had been drawn. */
export function onFrame(listener: () => void): () => void {
  frameListeners.add(listener)
  return () => frameListeners.delete(listener)
}

function earliest(): [number, Timer] | undefined {
  let first: [number, Timer] | undefined
  for (const entry of timers) if (!first || entry[1].at < first[1].at) first = entry
  return first
}

/** Runs every timer that is due in the next `span` milliseconds. */
export async function settle(span: number): Promise<void> {
  const end = now + span
  for (let budget = MAX_TIMERS_A_SETTLE, quiet = 0; budget > 0 && quiet < QUIET_TASKS; budget--) {
    await macrotask()
    while (pending.size) await Promise.all(pending)
    if ((earliest()?.[1].at ?? Infinity) > now) frameListeners.forEach((listener) => guard(listener))
    const [id, timer] = earliest() ?? []
    if (!timer || timer.at > end) {
      quiet++
      continue
    }
    quiet = 0
    now = Math.max(now, timer.at)
    if (timer.every) timer.at = now + timer.every
    else timers.delete(id!)
    guard(timer.run)
  }
  now = end
}
