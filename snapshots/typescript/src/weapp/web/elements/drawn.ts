// The built-in components that the runtime draws, by tag. Only those that the app used when it was converted are here.
export { Plain as span, Plain as text } from './host'
export { View as coverView, View as view } from './view'
