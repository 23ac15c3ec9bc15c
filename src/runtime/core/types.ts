// The runtime's own objects: a scope for each page and component, and the tree of nodes that its template made.
import type { Component, ReactElement, ReactNode, Ref } from 'react'
import type { Callback, Data, Instance, Lifetime, Path, Property, Relation, Switches } from './author-types'
import type { HostElement, NativeComponent, NativePage, Selector } from './native-types'

/** A CSS Module's table of class names. */
export type Sheet = Record<string, string>

/** What `withWeapp` needs to know besides the author's options. */
export interface Settings {
  /** Which constructor the options were written for. */
  type?: 'app' | 'page' | 'component'
  /** The path from `src`, without an extension. Relative images and relations start here. */
  path?: string
  /** The CSS Modules in which `className` is looked up. */
  styles?: Sheet | Sheet[]
  /** What `<Using>` finds: default generics, and tags in templates whose users disagree about them. */
  components?: () => Record<string, unknown>
  /** Hooks such as `onPageScroll` that the page does not declare, and that a component gives it as it opens. */
  lateHooks?: string[]
  styleIsolation?: string
  addGlobalClass?: boolean
  pureDataPattern?: string
}

/** Options with all of their behaviors merged in. */
export interface Definition {
  type: 'page' | 'component'
  data: Data
  methods: Record<string, Callback>
  /** A page's other fields, copied for each instance. */
  fields: Data
  properties: Record<string, Property>
  lifetimes: Record<string, Callback[]>
  pageLifetimes: Record<string, Callback[]>
  observers: [string, Callback][]
  relations: Record<string, Relation>
  externalClasses: string[]
  behaviors: unknown[]
  options: Switches
  export?: Callback
}

export interface Change {
  path: Path
  value: unknown
  previous: unknown
  fromOwner: boolean
}

/** A living page or component: the author's instance, and the tree that its template made. */
export interface Scope {
  definition: Definition
  settings: Settings
  /** The node that shows it in its owner's template. */
  host?: TreeNode
  /** Set on the stand-in by which hand-written JSX looks its classes up. */
  isLenient?: boolean
  /** It stands for a page that is plain React. */
  isPlain?: boolean
  /** `this` in the author's code. */
  instance: Instance
  /** What `this.data` starts as. The author may put something else there. */
  data: Data
  /** What templates read. Only `setData` changes it, so a direct write to `this.data` shows nothing. */
  viewData: Data
  root: TreeNode
  /** The scope at the top of this one's tree. */
  page: Scope
  path: string
  sheets: Sheet[]
  /** Written, and not yet committed. */
  changes: Change[]
  /** The changes that the running update shows. */
  rendering: Change[]
  /** While above zero, changes gather and are not committed. */
  held: number
  /** Class names must be looked up again in the next update. */
  restyled: boolean
  /** The class names that the running update has looked up. The rows of a list repeat them. */
  knownClasses: Map<unknown, string> | undefined
  /** Set while React has it mounted. */
  display: Display | undefined
  /** Taro's page object, on the top scope. */
  nativePage: NativePage | undefined
  state: ScopeState
  /** Whether `pureDataPattern` keeps a field from the template. */
  isPure(name: string): boolean
  /** The runtime calls this, and not `this.setData`, which the author may have wrapped. */
  setData(patch: Data): void
  /** Changes the data, and leaves the rest to `commit`. */
  write(path: Path, value: unknown, fromOwner?: boolean): void
  /** Runs the observers and the template for what has been written. */
  commit(): void
  /** Runs the template and syncs the tree with it. `sync` reuses the template's last result. */
  update(work?: 'render' | 'sync'): void
  /** Calls the author's code. An error goes to the `error` lifetime, and on to the app. */
  call(callback: Callback | string | undefined, ...args: unknown[]): unknown
  lifetime(name: Lifetime): void
}

/** What only some scopes have. */
export interface ScopeState {
  /** A scope with no owner has been through `start`, or through `stop`. */
  started?: boolean
  stopped?: boolean
  /** What waits for a page's `onReady`, until that has come. */
  awaitingReady?: (() => void)[]
  /** A component's React instance, and the element that shows it. */
  view?: View
  content?: ReactNode
  /** Its template has been edited to read `this.props`. */
  readsProps?: boolean
  /** The error of the last update, and whether a boundary or a second try has dealt with it. */
  failure?: { error: unknown; isTaken: boolean }
  /** The ids that hand-written components have put on screen as they are. */
  plainIds?: Set<string>
  /** The sheets that reach every part of a page that is not isolated. */
  sharedSheets?: Sheet[]
  /** The mounted `<Slot>`s. */
  outlets?: Set<Display>
  /** Links up the tree, by the relation's key. */
  links?: Record<string, Link | undefined>
  /** What `init` gave to `implement`, in the chaining API. */
  traits?: Map<unknown, unknown>
}

/** A link up the tree: the other component, and its key for the same relation. */
export interface Link {
  above: Scope
  key: string
}

/** A React instance that shows some of the tree. */
export interface Display {
  forceUpdate(): void
}

export interface ViewProps extends Props {
  /** Taro's id for the page. */
  tid?: string
  /** The instance that the component's owner has made already. */
  $view?: View
  /** The instance that plain React has made, and what its host is to hold. */
  $alone?: { view: View; content: ReactNode }
}

/** An instance of a class that `withWeapp` made. */
export interface View extends Component<ViewProps> {
  $scope: Scope
  /** The `render` that the class was written with. */
  $template(): ReactNode
  /** In how many places React has it mounted. */
  $mounts: number
  /** The output that React was last given. */
  $shown: ReactNode
  /** React's props. In a template, `props` gives the host's. */
  $props: ViewProps
  /** The state, context and props with which the template last ran. */
  $seen?: unknown[]
  $alone?: ViewProps['$alone']
}

export type ViewClass = new (props: ViewProps) => View

/** An element's props, as the template wrote them. */
export interface Props {
  children?: ReactNode
  [name: string]: unknown
}

/** An element's props, as Taro gets them. */
export interface NativeProps {
  id?: string
  className?: string
  [name: string]: unknown
}

/** A tag or a React component. */
export type NodeType = ReactElement['type'] & {
  /** The runtime's own components say how their nodes are synced. */
  $sync?: Sync
  /** Gives the type that this one stands for. */
  $resolve?: (props: Props, owner: Scope) => NodeType | undefined
}

/** A React element in a template. */
export interface Jsx {
  type: NodeType
  key: string | null
  props: Props
  ref?: Ref<unknown>
}

/**
 * One element of a rendered template. This tree, not React's, decides when components are born and die: in a mini
 * program that happens inside `setData`, and content lives on while its slot is not shown.
 */
export interface TreeNode {
  serial: number
  key: string | null
  type: NodeType
  props: Props
  /** The page or component whose template holds the element. */
  owner: Scope
  parent: TreeNode | null
  children: Child[]
  /** What React is given. It stays the same object until something in it changes. */
  output: ReactNode
  /** It was made while React rendered a hand-written component, and not by a template. */
  inReact: boolean
  /** Its classes are those on screen already, as they are on a React page and inside a `Host`. */
  isResolved: boolean
  /** The JSX that it was last synced with. */
  source?: Jsx | ReactNode[]
  /** The last sync of its parent's children that kept it. */
  pass?: number
  /** Must be synced again even if its JSX is the same. */
  dirty?: boolean
  attached?: boolean
  /** The tag that it puts on screen, if it puts one. */
  tag?: string
  element?: HostElement | null
  ref?: (element: HostElement | null) => void
  /** The component that it hosts. */
  scope?: Scope
  /** Runs at every sync, whether or not the props changed. */
  onSync?: () => void
  state?: NodeState
}

/** What only some nodes have. */
export interface NodeState {
  /** Of a hand-written component: the node for what it renders, what its ref gets, and its handlers as functions. */
  island?: TreeNode
  handle?: unknown
  callbacks?: Record<string, Callback>
  /** Of an island. */
  display?: Display
  isSyncing?: boolean
  /** A component's children, as elements that lead to their nodes. */
  lent?: ReactNode
  /** Of such a node: what stands in for it, and the props that `cloneElement` gave it. */
  shownAt?: TreeNode
  overrides?: Props
  /** Of the stand-in. */
  shows?: TreeNode
  /** Each runs whenever the node gets an element. */
  elementListeners?: (() => void)[]
  /** The value that a control shows, and the one that React was given. */
  control?: { value: unknown; firstValue: unknown }
  /** Makes a control show a prop again, in place of what the user chose. */
  reapply?: (prop: string) => unknown
  /** The last of its owner's changes that `propsSetAgain` has seen. */
  lastChange?: Change
  /** What `lastSet` last gave for each prop. */
  lastSets?: Data
  /** What WXS has done to the element. */
  addedStyle?: string
  addedClasses?: string[]
  removedClasses?: string[]
  /** What `getState` gives to WXS. */
  wxsState?: Data
  /** The latest measurements for WXS, by the fields that it asked for. */
  layout?: Record<string, Data | undefined>
}

export type Child = TreeNode | string | null

/** Brings `node.output` up to date. `previous` is undefined the first time. */
export type Sync = (node: TreeNode, previous: Props | undefined) => void

/** How the platform finds a node. */
export interface Location {
  container: NativeComponent
  selector: Selector
  /** Which of the selector's matches it is. Authors repeat an id in a loop. */
  index: number
}
