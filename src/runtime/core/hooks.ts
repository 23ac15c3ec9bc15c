import type { Component, FunctionComponent, ReactNode } from 'react'
import type { Callback, Data, Options } from './author-types'
import type { NativePage, Query } from './native-types'
import type { EventFields } from './event-types'
import type { Change, Definition, Jsx, NativeProps, NodeType, Props, Scope, Settings, Sync, TreeNode } from './types'

type PropsHook = (node: TreeNode, native: NativeProps, previous: Props | undefined) => void

interface Hooks {
  /** Merges properties, behaviors and the other component options into a definition. */
  define?: (definition: Definition, options: Options) => void
  coerce?: (scope: Scope, name: string, value: unknown) => unknown
  /** Runs data observers, which may add changes. */
  observe?: (scope: Scope) => void
  changed?: (scope: Scope, change: Change) => void
  /** Gives what stands for a class of `withWeapp`, for hot reload. The app has no definition. */
  finishClass?: (made: object, Base: typeof Component, definition: Definition | undefined, settings: Settings) => object
  /** Loads the converted page behind a platform's page object, if it is one. */
  openPage?: (page: NativePage, query: Query) => void
  /** A page that is plain React is about to get `onLoad`. */
  pageLoading?: (id: string) => void
  /** Gives what is to run in place of a React page's hooks. */
  wrapLifecycle?: (instance: object, name: string, own: Callback | Callback[] | undefined) => Callback | undefined
  /** The owner of the converted components on such a page. */
  plainScopeOf?: (id: string) => Scope
  /** A converted page has gone under another. */
  pageHidden?: (page: NativePage) => void
  /** The native component that a node shows, which may not be on screen yet. */
  selectNative?: (node: TreeNode) => object | null
  syncComponent?: Sync
  /** How a node is synced, unless it is an element that the runtime draws. */
  syncOf?: (node: TreeNode) => Sync | undefined
  standInFor?: (element: Jsx) => NodeType | undefined
  /** The type for a child that is neither an element nor an array. */
  typeOfOther?: (item: object) => NodeType
  PageIsland?: FunctionComponent<{ content: ReactNode }>
  propsForTemplate?: (scope: Scope) => Props
  /** Sees new props of a component that puts no tag on screen, which `nativeProps` never does. */
  virtualHostProps?: (node: TreeNode, previous: Props | undefined) => void
  attach?: (node: TreeNode) => void
  detach?: (node: TreeNode) => void
  move?: (node: TreeNode) => void
  link?: (scope: Scope, attached: boolean, onlyIfNew?: boolean) => void
  /** A hand-written component has put one of its children somewhere else. */
  relink?: (node: TreeNode) => void
  /** The slot in which a child of a component is shown. */
  slotOf?: (child: TreeNode, scope: Scope) => TreeNode | undefined
  refreshSlots?: (scope: Scope) => void
  classNames?: (scope: Scope, name: string) => string | undefined
  callWxs?: (handler: Callback, event: EventFields, node: TreeNode) => unknown
  /** Before `nativeProps`: replaces the template's class and style by what WXS has made of them. */
  wxsProps?: PropsHook
  /** Each adjusts the props that an element gives to Taro. They may run in any order. */
  nativeProps: PropsHook[]
  /** After `nativeProps`: adds what config/elements.json asks for, such as the flags that bind and catch events. */
  templateProps?: PropsHook
  /** Each sees an element's own event before the author's handlers. They may run in any order. */
  beforeEvent: ((node: TreeNode, event: EventFields<Data>) => void)[]
  afterEvent?: (node: TreeNode, event: EventFields, result: unknown, isPlain: boolean) => void
}

/** Where the files in `parts` plug into the core. */
export const hooks: Hooks = { nativeProps: [], beforeEvent: [] }
