/** needs.json lists the signs of each. */
type Need =
  | 'app-fields'
  | 'app-hooks'
  | 'data-paths'
  | 'data-watchers'
  | 'long-press'
  | 'loose-attributes'
  | 'page-context'
  | 'page-meta'
  | 'passed-children'
  | 'screen-callbacks'
  | 'swiper-styles'
  | 'tree'

/**
 * Whether the app may use something. An app with the element tree may use anything. The build writes the answer in
 * place of each call, and so drops the code that only a yes would run.
 */
export const needs = (_need: Need): boolean => true
