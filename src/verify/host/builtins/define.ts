import type { ComponentSpace } from 'glass-easel'
import type { Loose } from '../loose'
import { domOf } from '../nodes'
import { showPicture } from './pictures'
import { type Builtin, BUILTINS } from './table'

/** The state of each control, as text. */
export const faces = new WeakMap<Element, string>()

/** Where a face is painted. It is in a shadow root, out of reach of the app's selectors. */
function canvasOf(dom: HTMLElement): HTMLElement {
  if (!dom.shadowRoot) {
    const canvas = document.createElement('span')
    canvas.style.fontSize = '10px'
    dom.attachShadow({ mode: 'open' }).append(canvas, document.createElement('slot'))
  }
  return dom.shadowRoot!.firstElementChild as HTMLElement
}

function show(tag: string, { face, quiet }: Builtin, node: Loose): void {
  const dom = domOf(node)
  if (!dom) return
  const { data } = node
  for (const flag of ['hidden', 'disabled', 'plain', 'loading']) dom.toggleAttribute(flag, Boolean(data[flag]))
  if (tag === 'button') for (const name of ['type', 'size']) dom.setAttribute(name, data[name] || 'default')
  if (tag === 'swiper') setTimeout(() => dom.scrollTo(0, data.current * dom.clientHeight))
  if (tag.endsWith('image')) faces.set(dom, showPicture(node, canvasOf(dom)))
  if (face) faces.set(dom, face(data))
  if (face && !quiet) canvasOf(dom).textContent = face(data)
}

/** They are defined in `home`, so that the app's `selectComponent` does not take them for its own. */
export function defineBuiltins(home: ComponentSpace, app: ComponentSpace): void {
  for (const [tag, builtin] of Object.entries(BUILTINS)) {
    const defaults = Object.entries({ hidden: false, disabled: false, ...builtin.properties })
    const shown = new WeakSet<object>()
    const definition = home.defineComponent({
      is: `builtin/${tag}`,
      options: { writeIdToDOM: true, writeFieldsToNode: false },
      properties: Object.fromEntries(
        defaults.map(([name, value]) => [name, { type: value?.constructor ?? null, value }]),
      ),
      observers: {
        '**'(this: object) {
          if (shown.has(this)) show(tag, builtin, this)
        },
      },
      lifetimes: {
        attached(this: object) {
          shown.add(this)
          show(tag, builtin, this)
        },
      },
    } as Loose)
    app.setGlobalUsingComponent(tag, definition as Loose)
  }
}
