const PULL_PX = 70

/** Calls `onPull` when a finger has dragged a scroller down from its top and let go. */
export function watchPull(scroller: HTMLElement, onPull: () => void): void {
  let start: Touch | undefined
  const isAtTop = (element: Element | null): boolean =>
    !element || (element.scrollTop <= 0 && (element === scroller || isAtTop(element.parentElement)))
  const isFarEnough = ({ changedTouches: [now] }: TouchEvent): boolean =>
    Boolean(start) && now.clientY - start!.clientY > Math.max(PULL_PX, Math.abs(now.clientX - start!.clientX))
  const on = (type: string, listener: (event: TouchEvent) => unknown): void =>
    scroller.addEventListener(type, listener as EventListener, { passive: true })

  on('touchstart', ({ target, touches }) => (start = isAtTop(target as Element) ? touches[0] : undefined))
  on('touchmove', (event) => {
    if (event.defaultPrevented) start = undefined
    scroller.toggleAttribute('data-pulled', isFarEnough(event))
  })
  on('touchcancel', () => scroller.removeAttribute('data-pulled'))
  on('touchend', (event) => {
    scroller.removeAttribute('data-pulled')
    if (isFarEnough(event)) onPull()
  })
}
