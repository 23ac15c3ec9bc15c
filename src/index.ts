export { convert } from './convert'
export { Refusal } from './report/refusal'
export type * from './types'
