import * as glassEasel from 'glass-easel'
import { toPixels, TRACE_MARK } from '../protocol'
import { noteListener } from './coverage'
import { fail } from './log'
import { type Loose, toCamel, toKebab } from './loose'
import { attributes, domOf, places } from './nodes'

/** Calls `hook` before each call of a method. The method is skipped if the hook returns false. */
function before(prototype: Loose, method: string, hook: (self: Loose, ...args: Loose[]) => unknown): void {
  const original = prototype[method]
  prototype[method] = function (...args: unknown[]) {
    return hook(this, ...args) === false ? undefined : original.apply(this, args)
  }
}

/** Makes glass-easel draw as WeChat does, and tell the host what it draws. */
export function createBackend(): glassEasel.CurrentWindowBackendContext {
  glassEasel.addGlobalErrorListener((error) => (fail(error), false))
  glassEasel.addGlobalWarningListener(() => false)
  glassEasel.globalOptions.writeIdToDOM = true

  const element = glassEasel.Element.prototype
  before(element, 'setDataset', (node, name, value) => {
    // WeChat writes data-* to the page, where attribute selectors see it.
    if (value !== Object(value)) domOf(node)?.setAttribute(`data-${toKebab(name)}`, value)
  })
  before(element, 'setMark', (node, name, place) => {
    if (name.toLowerCase() === TRACE_MARK.toLowerCase()) return !places.set(node, place)
    return true
  })
  before(element, 'addListener', (node, name) => noteListener(node, name))
  before(glassEasel.DataGroup.prototype, 'replaceProperty', (group, name, value) => {
    const node = group._$comp
    if (node) attributes.set(node, Object.assign(attributes.get(node) ?? {}, { [toCamel(name)]: value }))
  })

  const { setAttribute } = Element.prototype
  Element.prototype.setAttribute = function (name, value) {
    if (/^[a-z_][\w:-]*$/i.test(name)) setAttribute.call(this, name, name === 'style' ? toPixels(String(value)) : value)
  }

  const backend = new glassEasel.CurrentWindowBackendContext()
  // The prefix keeps `button`, `img` or `script` from being the browser's own.
  backend.document = {
    createElement: (tag: string) => document.createElement(`wx-${tag}`),
    createTextNode: (text: string) => document.createTextNode(text),
    createDocumentFragment: () => document.createDocumentFragment(),
  } as Loose
  return backend
}
