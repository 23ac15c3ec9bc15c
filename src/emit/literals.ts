import { isIdentifier } from '../parse/words'

/** Spaces and marks that nobody can see in source. */
const INVISIBLE = /[\u007f-\u00a0\u00ad\u2000-\u200f\u2028-\u202f\u205f-\u2069\u3000\ufeff]/g

const NEEDS_NO_ESCAPE = /^[ -[\]-~\u4e00-\u9fff]*$/

const escapeText = (text: string): string => (NEEDS_NO_ESCAPE.test(text) ? text : escapeEach(text))

const escapeEach = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (escape, letter) => (letter === '"' ? '"' : escape))
    .replace(INVISIBLE, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`)

export const quote = (text: string): string => `'${escapeText(text).replaceAll("'", "\\'")}'`

/** Text for the inside of a template literal. */
export const templateText = (text: string): string => escapeText(text).replace(/`|\$(?=\{|$)/g, '\\$&')

/** Whether text means the same when written bare in JSX. */
export const isPlainText = (text: string): boolean => !/[{}<>&]| {2}|\/[/*]/.test(text) && escapeText(text) === text

export const propertyKey = (name: string): string => (isIdentifier(name) ? name : quote(name))

export const pascalCase = (name: string): string =>
  name
    .split(/[^\p{L}\d]+/u)
    .map((word) => word.slice(0, 1).toUpperCase() + word.slice(1))
    .join('')

export const blockComment = (text: string): string => `/* ${text.trim().replaceAll('*/', '* /')} */`

/** A JSON value as JavaScript source, for the formatter to lay out. */
export const valueSource = (value: unknown): string => JSON.stringify(value, null, 1)
