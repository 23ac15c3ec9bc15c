import { createElement, Fragment, type ReactNode } from 'react'
import type { Bag, Loose } from './types'
import { isObject } from './values'

/** `wx:for`: over an array, an object's values, a string's characters, or the numbers below a number. */
export function each(list: Loose, render: (item: Loose, index: Loose) => ReactNode): ReactNode[] {
  if (typeof list === 'number') return Array.from({ length: Math.ceil(list) }, (_, index) => render(index, index))
  if (typeof list === 'string') list = list.split('')
  if (Array.isArray(list)) return Array.from(list, render)
  return isObject(list) ? Object.keys(list).map((key) => render(list[key], key)) : []
}

const show = (value: unknown): string => (value == null ? '' : String(value))

/** Text as `{{ }}` prints it: nothing for null and undefined, and `false` spelled out. Also a template tag. */
export function str(value: Loose, ...values: unknown[]): string {
  if (!values.length) return show(value)
  return values.reduce<string>((text, item, index) => text + show(item) + value[index + 1], value[0])
}

/** The step of a `setData` path that leads to `key`. */
export const pathStep = (key: unknown): string =>
  typeof key === 'number' ? `[${key}]` : `.${String(key).replace(/[.[\\]/g, '\\$&')}`

/** `<template is="{{name}}">`. An unknown name shows nothing. */
export function renderTemplate(
  templates: Record<string, (data: Bag) => ReactNode>,
  name: string,
  data: Bag = {},
): ReactNode {
  if (!Object.prototype.hasOwnProperty.call(templates, name)) return null
  return createElement(Fragment, { key: name }, templates[name](data))
}
