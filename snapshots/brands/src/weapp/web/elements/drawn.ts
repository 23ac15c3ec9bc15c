// The built-in components that the runtime draws, by tag. Only those that the app used when it was converted are here.
export { Button as button, Navigator as navigator } from './buttons'
export { View as coverView, View as view } from './view'
