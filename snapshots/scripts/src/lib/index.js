export { default, lightest as brightest } from './colours'
export * from './colours'
export * as everything from './colours'
