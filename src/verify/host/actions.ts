import type { Action, Target } from '../protocol'
import { change, CHANGEABLE, press, PRESSABLE, type } from './builtins/controls'
import { reset, submit } from './builtins/forms'
import { settle } from './clock'
import { listenersOf } from './coverage'
import { bubble } from './events'
import { callPageHook, fireAppHook } from './hooks'
import { locate } from './locate'
import { guard } from './log'
import { nodeOf, rectOf } from './nodes'
import { giveData } from './page-data'
import { authorPage, navigation, takesData, topPage } from './router'
import { scrollPage, scrollView } from './scrolling'

const BUBBLING = /^(tap|long|touch|transitionend|animation(start|iteration|end))/
const MOVES = 4

/** The target if it is such a control, else one around it, else one inside it. */
function control(target: Target, selector: string): Element {
  const dom = locate(target)
  const found = dom.closest(selector) ?? dom.querySelector(selector)
  if (!found) throw new Error(`There is no ${selector.replaceAll('wx-', '')} at ${JSON.stringify(target)}`)
  return found
}

function finger(target: Target) {
  const dom = locate(target)
  const { left, top, width, height } = rectOf(dom)
  const { x, y } = 'x' in target ? target : { x: left + width / 2, y: top + height / 2 }
  const node = nodeOf(dom)
  const fire = (event: string, dx = 0, dy = 0) => {
    const [pageX, pageY] = [x + dx + window.scrollX, y + dy + window.scrollY]
    const touch = { identifier: 0, clientX: x + dx, clientY: y + dy, pageX, pageY }
    const detail = event.startsWith('touch') ? {} : { x: pageX, y: pageY }
    if (dom.isConnected)
      bubble(node, event, detail, { touches: event === 'touchend' ? [] : [touch], changedTouches: [touch] })
  }
  return { dom, fire }
}

/** A `longpress` listener takes the place of the tap. A `longtap` one does not. */
export function hearsLongPress(dom: Element): boolean {
  for (let at: Element | null = dom; at; at = at.parentElement)
    if (listenersOf(nodeOf(at)).includes('longpress')) return true
  return false
}

async function pressAndRelease(target: Target, long: boolean): Promise<void> {
  const { dom, fire } = finger(target)
  let tapped = !dom.closest('wx-button[disabled]')
  fire('touchstart')
  await settle(long ? 350 : 20)
  if (long) {
    if (hearsLongPress(dom)) tapped = false
    fire('longpress')
    fire('longtap')
    await settle(20)
  }
  fire('touchend')
  if (!tapped) return
  const pressed = dom.closest(PRESSABLE)
  // A control does not act on a tap that was caught inside it.
  let reached = false
  const listening = pressed && nodeOf(pressed)
  const hear = () => {
    reached = true
  }
  const wasChecked = listening?.data?.checked
  listening?.addListener('tap', hear)
  fire('tap')
  listening?.removeListener('tap', hear)
  if (!reached || !pressed?.isConnected) return
  // On WeChat a box turns first, and what its tap handler sets arrives afterwards.
  const given = listening.data?.checked
  if (given !== wasChecked) listening.setData({ checked: wasChecked })
  guard(() => press(pressed))
  if (given !== wasChecked) listening.setData({ checked: given })
}

async function drag(target: Target, dx: number, dy: number): Promise<void> {
  const { fire } = finger(target)
  fire('touchstart')
  for (let move = 1; move <= MOVES; move++) {
    await settle(20)
    fire('touchmove', (dx * move) / MOVES, (dy * move) / MOVES)
  }
  await settle(20)
  fire('touchend', dx, dy)
}

export async function perform(action: Action): Promise<unknown> {
  switch (action.type) {
    case 'tap':
    case 'longpress':
      return pressAndRelease(action.target, action.type === 'longpress')
    case 'touchmove':
      return drag(action.target, action.dx, action.dy)
    case 'input':
      return type(control(action.target, 'wx-input, wx-textarea'), action.value, action.finish)
    case 'change':
      return change(control(action.target, CHANGEABLE), action.value)
    case 'submit':
      return submit(control(action.target, 'wx-form'))
    case 'reset':
      return reset(control(action.target, 'wx-form'))
    case 'scroll':
      if (!action.target) return scrollPage(action.top ?? 0)
      return scrollView(control(action.target, 'wx-scroll-view'), { top: action.top, left: action.left })
    case 'event': {
      const node = nodeOf(locate(action.target))
      return BUBBLING.test(action.name)
        ? bubble(node, action.name, action.detail)
        : node.triggerEvent(action.name, action.detail)
    }
    case 'pageHook':
      return callPageHook(action.name, action.argument)
    case 'appHook':
      return fireAppHook(action.name, action.argument)
    case 'setData':
      return guard(() => giveData(takesData() && authorPage(), topPage()?.$root?.(), action.data, action.states))
    case 'wait':
      return settle(action.ms)
    case 'back':
      return navigation.navigateBack({})
  }
}
