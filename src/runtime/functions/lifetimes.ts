// A component's lifetimes as effects. As on WeChat, an error in one is reported, and the page stays.
import { useReady } from '@tarojs/taro'
import { type MutableRefObject, useContext, useLayoutEffect, useRef } from 'react'
import { hooks } from '../core/hooks'
import { PageContext } from '../core/page-context'
import { afterShown } from '../core/scheduler'
import { guard } from '../core/errors'
import { adoptPage } from '../shell'

/** For code that runs later, such as a request's callback, and must call the props of that time. */
export function useLatest<Value>(value: Value): MutableRefObject<Value> {
  const latest = useRef(value)
  latest.current = value
  return latest
}

/** Runs once, when the component is on its page. That is before the page's `useLoad`. */
export function useAttached(attached: () => unknown): void {
  const latest = useLatest(attached)
  useLayoutEffect(() => void guard(latest.current, undefined), [latest])
}

export function useDetached(detached: () => unknown): void {
  const latest = useLatest(detached)
  useLayoutEffect(() => () => void guard(latest.current, undefined), [latest])
}

/** The page that is about to load is not among these. */
const loaded = new Set<string>()
const { pageLoading } = hooks
hooks.pageLoading = (id) => {
  loaded.add(id)
  pageLoading?.(id)
}

/** Runs once the screen shows the component. One that opens with its page is ready just before the page is. */
export function useShown(shown: () => unknown): void {
  const id = useContext(PageContext)
  const pending = useRef(shown)
  function run(): void {
    const callback = pending.current
    pending.current = () => {}
    guard(callback, undefined)
  }
  useReady(run)
  useAttached(() => {
    const { page } = adoptPage(id, {})
    if (loaded.has(id) || page?.$weapp) afterShown(page, run)
  })
  useDetached(() => (pending.current = () => {}))
}
