// A property is live when being set to the same value again matters: its component changes it too, or observes it.
import type * as t from '@babel/types'

function keysOf(object: t.Node | undefined): string[] {
  if (object?.type !== 'ObjectExpression') return []
  return object.properties.flatMap((entry) => {
    if (entry.type === 'SpreadElement') return []
    if (entry.key.type === 'StringLiteral') return entry.key.value
    return entry.key.type === 'Identifier' && !entry.computed ? entry.key.name : []
  })
}

export function fieldsWritten({ callee, arguments: [patch] }: t.CallExpression): string[] {
  const isSetData = callee.type === 'MemberExpression' && (callee.property as t.Identifier).name === 'setData'
  return isSetData ? keysOf(patch) : []
}

export function fieldsObserved({ key, value }: t.ObjectProperty): string[] {
  const isObservers = key.type === 'Identifier' && key.name === 'observers'
  return isObservers ? keysOf(value).flatMap((fields) => fields.trim().split(/\s*,\s*/)) : []
}
