// These do nothing at run time. They let TypeScript and editors infer `this` in the options, and `this.data` and the
// props of the class, which a decorator cannot do.
import { Component } from 'react'
import type { ComponentOf, DefineApp, DefineComponent, DefinePage } from './signatures'

const same = (options: unknown): unknown => options
const withLoose = /* @__PURE__ */ Object.assign((options: unknown) => options, { loose: same })

/** The options of `App`. */
export const defineApp = same as DefineApp

/** The options of `Page`. `definePage.loose` also allows data and fields that the options do not declare. */
export const definePage = withLoose as DefinePage

/** The options of `Component`. `defineComponent.loose` also allows data and fields that the options do not declare. */
export const defineComponent = withLoose as DefineComponent

/** React's `Component`, typed with the data and the properties of `options`. With no options, any name is allowed. */
export const componentOf = (() => Component) as unknown as ComponentOf
