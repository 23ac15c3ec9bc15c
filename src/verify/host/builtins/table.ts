// Stand-ins for WeChat's built-in components.
import type { Loose } from '../loose'

export interface Builtin {
  /** Properties that matter here, with their defaults. Null takes any type. */
  properties?: Record<string, unknown>
  /** The state that a user would see, as text. */
  face?(data: Loose): string
  /** The face is compared but not painted, because the component shows its children. */
  quiet?: boolean
}

const richText = (nodes: Loose): string =>
  Array.isArray(nodes)
    ? nodes.map((node) => node?.text ?? richText(node?.children)).join('')
    : typeof nodes === 'string'
      ? // A conversion scopes the class names.
        nodes.replace(/(<[^<>]*\sclass)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/gi, '$1')
      : ''

function choices(range: Loose, key: string): string {
  if (!Array.isArray(range)) return ''
  return range.map((item) => (Array.isArray(item) ? choices(item, key) : key ? item?.[key] : item)).join()
}

const field: Builtin = {
  properties: { name: '', value: '', placeholder: '', password: false },
  face: ({ value, placeholder, password }) => `${password ? '•'.repeat(value.length) : value}|${placeholder}`,
}
const box: Builtin = { properties: { checked: false, value: '' }, face: ({ checked, value }) => `${checked}:${value}` }
const group: Builtin = { properties: { name: '' } }
const picture: Builtin = { properties: { src: '', mode: 'scaleToFill' } }

const PLAIN = `view text form swiper-item picker-view-column cover-view movable-area movable-view canvas video audio map
  camera editor open-data ad page-meta page-container root-portal navigation-bar match-media live-player live-pusher
  official-account`.split(/\s+/)

export const BUILTINS: Record<string, Builtin> = {
  ...Object.fromEntries(PLAIN.map((tag) => [tag, {}])),
  input: field,
  textarea: field,
  checkbox: box,
  radio: box,
  'checkbox-group': group,
  'radio-group': group,
  image: picture,
  'cover-image': picture,
  switch: { properties: { name: '', checked: false }, face: ({ checked }) => String(checked) },
  slider: { properties: { name: '', value: 0, min: 0, max: 100 }, face: ({ value }) => String(value) },
  picker: {
    properties: { name: '', value: null, mode: 'selector', range: null, rangeKey: '' },
    face: ({ range, rangeKey }) => choices(range, rangeKey),
    quiet: true,
  },
  'picker-view': { properties: { name: '', value: null } },
  swiper: { properties: { current: 0 } },
  icon: { properties: { type: '' }, face: ({ type }) => type },
  progress: { properties: { percent: 0 }, face: ({ percent }) => String(percent) },
  'rich-text': { properties: { nodes: null }, face: ({ nodes }) => richText(nodes) },
  'web-view': { properties: { src: '' }, face: ({ src }) => src },
  button: { properties: { type: '', size: 'default', plain: false, loading: false, formType: '', openType: '' } },
  label: { properties: { for: '' } },
  'scroll-view': { properties: { scrollX: false, scrollY: false } },
  navigator: { properties: { url: '', openType: 'navigate', delta: 1 } },
}
