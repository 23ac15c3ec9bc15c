import { instanceMethods, scopeOf } from '../core/scope'

// WeChat does not document these, but stores and event buses tell instances and pages apart by them.
Object.defineProperties(instanceMethods, {
  __wxExparserNodeId__: {
    get() {
      return scopeOf(this) && `n${scopeOf(this).root.serial}`
    },
  },
  __wxWebviewId__: {
    get() {
      return scopeOf(this)?.page.root.serial
    },
  },
})
