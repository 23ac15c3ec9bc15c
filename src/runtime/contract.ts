// What generated code and the runtime must agree on. The converter imports this file too, so it imports nothing.

/** Props that the runtime reads and Taro never sees, by what their prefix stands for in WXML. */
export const PREFIXES = {
  /** `data-id` */
  dataset: 'data-',
  /** `mark:id` */
  mark: 'mark-',
  /** `model:value`. The prop holds the data path. */
  model: 'model-',
  /** `change:size` */
  observer: 'change-',
  /** `generic:row` */
  generic: 'generic-',
  /** A property whose own name React or the runtime would take. */
  property: 'prop-',
  /** A setting of a component's host element. */
  host: 'host-',
} as const

export type PropKind = keyof typeof PREFIXES

export const prefixed = (kind: PropKind, name: string): string => PREFIXES[kind] + name

/** The name in a prop of that kind, or undefined for any other prop. */
export const nameIn = (prop: string, kind: PropKind): string | undefined =>
  prop.startsWith(PREFIXES[kind]) ? prop.slice(PREFIXES[kind].length) : undefined

/** `value-from="form.name"` names the data behind `value`. */
export const SOURCE_SUFFIX = '-from'
/** Starts a data path in a `<template>`, whose data may be any part of its caller's. */
export const TEMPLATE_ROOT = '*'

/** The tag that `<Using>` looks up. */
export const GENERIC_TAG_PROP = 'generic-tag'
/** The tag of a component's host, where it is not `HOST_TAG`. */
export const HOST_TAG_PROP = 'host-tag'
export const HOST_TAG = 'weapp-host'
/** `:host` rules are rules for this class. */
export const HOST_CLASS = '__host'
/** Stands between an instance's prefix and the author's id. */
export const ID_SEPARATOR = '--'

/** WeChat's bubbling events, which any element can get, as Taro spells them after `on`. */
export const BUBBLING_EVENTS: Record<string, string> = {
  tap: 'Click',
  touchstart: 'TouchStart',
  touchmove: 'TouchMove',
  touchend: 'TouchEnd',
  touchcancel: 'TouchCancel',
  touchforcechange: 'TouchForceChange',
  longpress: 'LongPress',
  transitionend: 'TransitionEnd',
  animationstart: 'AnimationStart',
  animationiteration: 'AnimationIteration',
  animationend: 'AnimationEnd',
}

export const bubbles = (event: string): boolean => typeof BUBBLING_EVENTS[event] === 'string'

/** Comes after `on` where a component's event is heard on a built-in, which has no such event of its own. */
export const CUSTOM_EVENT = 'Custom'
export const CAPTURE_SUFFIX = 'Capture'

export const camelCase = (name: string): string => name.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase())

/** WeChat parts class names at these, as it does at white space. For use in a pattern's brackets. */
export const CLASS_MARKS = '.,'

/** A component's event as its prop spells it after `on`. */
export const eventTitle = (event: string): string => camelCase(`-${event}`).replace(/[^\w$]/g, '_')

/** The event that a title most likely stands for. `ItemClick` may also have been `item-click`. */
export const eventOfTitle = (title: string): string => title.charAt(0).toLowerCase() + title.slice(1)

/** `eventTitle`, for an app that has both `long-ring` and `longRing`. Such a prop hears only the event of that very name. */
export const exactEventTitle = (event: string): string => `-${escapeName(event)}`

/** Any text as part of a class name or an id. */
export const escapeName = (text: string): string => text.replace(/[^\w-]/g, (letter) => `_${letter.charCodeAt(0)}`)

/** Taro puts no `data-*` on screen, so sheets select by this class. */
export const dataClass = (attribute: string, value: string): string => `${attribute}--${escapeName(value)}`

/** config/elements.json: what the app needs from Taro's templates. The build and the runtime both read it. */
export interface ElementsFile {
  version: 1
  /** How many levels of elements a page shows before it continues in Taro's `comp`. */
  baseLevel: number
  /** How deep each tag may nest in itself. */
  nesting: Record<string, number>
  /** Attributes and events to add to Taro's components, with the source of each default. */
  additions: Record<string, Record<string, string>>
  /** Tags that Taro lacks. Each attribute leads to its prop, or to `eh` for an event. */
  tags: Record<string, Record<string, string>>
  /** The events that each tag's template can catch. */
  catches: Record<string, string[]>
  /** The sets of those events that one element catches at once, each joined by spaces. Without it, every set is built. */
  catchesTogether?: Record<string, string[]>
  /** The tags on which data turns `catchMove` on and off. */
  switchesCatchMove: string[]
  /** The `data-*` attributes that style sheets select by. */
  selectedData: string[]
  stylesSwiperItem: boolean
  keyboardAccessory: boolean
}
