// WXML takes any value anywhere. These stand where the converter could not tell that a value is of the right kind.
import type { ReactNode } from 'react'
import type { Untyped } from '../core/author-types'
import { coerce } from '../core/property-types'
import { each } from '../core/template'
import { copy } from '../core/copies'

export { copy } from '../core/copies'
export { mediaUrl } from '../core/values'

type ItemOf<List> = 0 extends 1 & List ? Untyped : [List] extends [(infer Item)[]] ? Item : Untyped

interface Rows<Item> {
  map(render: (item: Item, index: Untyped) => ReactNode): ReactNode[]
}

/** Anything that `wx:for` takes: an array, an object, a string, a number or nothing. */
export const listOf = <List>(list: List): Rows<ItemOf<List>> => ({ map: (render) => each(list, render) })

/** `listOf`, for rows whose fields are read. A missing row has none. */
export const rowsOf = <List>(list: List): Rows<ItemOf<List>> => ({
  map: (render) => each(list, (row, index) => render(row ?? {}, index)),
})

/** A value as a property of one of these types takes it. */
export const asType = (value: unknown, type: unknown, ...optionalTypes: unknown[]): Untyped =>
  coerce(value, type, optionalTypes)

/** A function component's event, with the type and the target that WeChat would have given it. */
export function wholeEvent(event: object, type: string, given?: { id?: unknown; dataset?: object }): Untyped {
  const target = { id: String(given?.id ?? ''), dataset: copy(given?.dataset ?? {}) }
  return 'currentTarget' in event
    ? event
    : Object.assign({ type, timeStamp: Date.now(), target, currentTarget: target }, event)
}
