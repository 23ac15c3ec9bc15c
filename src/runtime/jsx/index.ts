export { createElement } from './make'
