// What an element's attributes mean.
import type { Range } from '../parse/wxml'
import type { Lazy, Unit } from '../project/units'
import type { DataPath, Source, Value } from './values'

/** The component that a tag stands for. Without `unit`, the page or component that shows the tag must say. */
export interface ComponentReference {
  tag: string
  unit?: Unit
  /** Its place in `usingComponents`, which decides the cascade. */
  order: number
  lazy?: Lazy
}

export interface ClassBinding {
  kind: 'class' | 'style'
  value: Value
}

export interface DatasetBinding {
  kind: 'dataset' | 'mark'
  name: string
  value: Value
}

export interface EventBinding {
  kind: 'event'
  /** WeChat's name for it. */
  event: string
  /** As a prop spells it after `on`. */
  title: string
  mode: 'bind' | 'catch' | 'mut-bind'
  isCapture: boolean
  /** A method's name or a WXS function. A `catch` with none only stops the event. */
  handler?: Value
  isWxs: boolean
  /** Taro's template for the element does not bind it. */
  isUnlisted: boolean
  /** The platform itself must stop it here. `switched`: data decides whether it does. */
  nativeCatch?: 'always' | 'switched'
}

export interface PropertyBinding {
  kind: 'property'
  /** In camel case. */
  name: string
  value: Value
  /** React or the runtime would take a prop of this name for its own. */
  isReserved?: boolean
  /** A flag that is on unless it is given. Given as undefined, WeChat turns it off. */
  isOnByDefault?: boolean
  /** The attribute that the platform must get, where Taro's template for the element lacks it. */
  unlistedAs?: string
}

/** Changes to the property are written to the path. */
export interface ModelBinding {
  kind: 'model'
  name: string
  path: DataPath
}

/** Writing any of the sources sets the property again. */
export interface SourceBinding {
  kind: 'source'
  name: string
  sources: Source[]
  /** The value is made from the data, and is not simply what the first source holds. */
  isComputed: boolean
}

/** `change:size="{{m.watch}}"` */
export interface ObserverBinding {
  kind: 'observer'
  name: string
  value: Value
}

export interface GenericBinding {
  kind: 'generic'
  name: string
  component: ComponentReference
}

export type Meaning =
  | ClassBinding
  | DatasetBinding
  | EventBinding
  | PropertyBinding
  | ModelBinding
  | SourceBinding
  | ObserverBinding
  | GenericBinding

export type Binding = Meaning & { range: Range }
