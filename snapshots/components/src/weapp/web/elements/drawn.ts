// The built-in components that the runtime draws, by tag. Only those that the app used when it was converted are here.
export { Button as button, Navigator as navigator } from './buttons'
export { Canvas as canvas } from './canvas'
export { Form as form, Label as label } from './forms'
export { Plain as span, Plain as text } from './host'
export { ScrollView as scrollView } from './scroll-view'
export { TextField as input, TextField as textarea } from './text-field'
export { View as coverView, View as view } from './view'
