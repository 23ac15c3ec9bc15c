import { nameIn, prefixed } from '../contract'
import type { Property } from '../core/author-types'
import { writeModel } from '../core/events'
import { isHandler } from '../core/handlers'
import { hooks } from '../core/hooks'
import type { Props, Scope } from '../core/types'
import { coerce, emptyValue } from '../core/property-types'
import { copy, sameInput } from '../core/copies'
import { isObject } from '../core/values'

export function normalizeProperty(spec: unknown): Property {
  const isFull = isObject(spec) && !Array.isArray(spec)
  const { type, optionalTypes, value, observer }: Partial<Property> = isFull ? spec : { type: spec }
  return {
    type,
    optionalTypes: ([] as unknown[]).concat(optionalTypes ?? []),
    observer,
    value: value === undefined ? emptyValue(type) : value,
  }
}

const propertyOf = ({ definition: { properties } }: Scope, name: string): Property | undefined =>
  Object.prototype.hasOwnProperty.call(properties, name) ? properties[name] : undefined

hooks.coerce = (scope, name, value) => {
  const property = propertyOf(scope, name)
  return property ? coerce(value, property.type, property.optionalTypes) : value
}

hooks.changed = (scope, { path, value, previous, fromOwner }) => {
  const name = path[0] as string
  const property = propertyOf(scope, name)
  if (!property || scope.isPure(name) || (path.length === 1 && value === previous)) return
  if (scope.host && !fromOwner) writeModel(scope.host, name, copy(scope.data[name]))
  scope.call(property.observer, value, previous, path)
}

/** The property that a prop sets, if any. */
export function propertyNamedBy(scope: Scope, props: Props, prop: string): string | undefined {
  const name = nameIn(prop, 'property') ?? prop
  if (!propertyOf(scope, name)) return undefined
  // Without the prefix, the name may be React's, an event's or the host's.
  const isHostFlag = prop === 'catchMove' && isHandler(props.onTouchmove ?? props.onTouchmoveCapture)
  const hasOtherUse = prop === 'children' || prop === 'className' || isHostFlag || isHandler(props[prop])
  return name === prop && (hasOtherUse || prefixed('property', name) in props) ? undefined : name
}

/** Writes the properties that differ from `previous`, and those that `again` names. Returns whether there were any. */
export function receiveProperties(scope: Scope, props: Props, previous: Props | undefined, again?: string[]): boolean {
  const count = scope.changes.length
  for (const prop in props) {
    const name = propertyNamedBy(scope, props, prop)
    if (name && (!previous || again?.includes(name) || !sameInput(previous[prop], props[prop])))
      scope.write([name], props[prop], true)
  }
  // Hand-written JSX may stop giving one.
  for (const prop in previous) {
    const name = !(prop in props) && propertyNamedBy(scope, previous, prop)
    if (name) scope.write([name], propertyOf(scope, name)!.value, true)
  }
  return scope.changes.length > count
}
