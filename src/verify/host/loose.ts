/** An object made by the app's code, or a part of the engine that its types do not show. */
// oxlint-disable-next-line typescript/no-explicit-any -- nothing is known of these shapes until run time
export type Loose = any

export const copy = <T>(value: T): T => (value === undefined ? value : JSON.parse(JSON.stringify(value)))
export const toCamel = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
export const toKebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
