export { Fragment } from 'react'
export { jsx, jsxs } from './make'
