import { createElement, Fragment, type ReactNode } from 'react'
import type { Data, Untyped } from './author-types'
import { mapAll } from './copies'
import { isObject } from './values'

/** `wx:for`: over an array, an object's values, a string's characters, or the numbers below a number. */
export function each(list: unknown, render: (item: Untyped, index: Untyped) => ReactNode): ReactNode[] {
  if (typeof list === 'number') return Array.from({ length: Math.ceil(list) }, (_, index) => render(index, index))
  if (typeof list === 'string') list = list.split('')
  if (Array.isArray(list)) return mapAll(list, render)
  return isObject(list) ? Object.keys(list).map((key) => render((list as Data)[key], key)) : []
}

const show = (value: unknown): string => (value == null ? '' : String(value))

/** Text as `{{ }}` prints it: nothing for null and undefined, and `false` spelled out. Also a template tag. */
export function str(value: unknown, ...values: unknown[]): string {
  if (!values.length) return show(value)
  const texts = value as TemplateStringsArray
  return values.reduce<string>((text, item, index) => text + show(item) + texts[index + 1], texts[0])
}

/** The step of a `setData` path that leads to `key`. */
export const pathStep = (key: unknown): string =>
  typeof key === 'number' ? `[${key}]` : `.${String(key).replace(/[.[\\]/g, '\\$&')}`

/** `<template is="{{name}}">`. An unknown name shows nothing. */
export function renderTemplate(
  templates: Record<string, (data: Untyped) => ReactNode>,
  name: string,
  data: object = {},
): ReactNode {
  if (!Object.prototype.hasOwnProperty.call(templates, name)) return null
  return createElement(Fragment, { key: name }, templates[name](data))
}
