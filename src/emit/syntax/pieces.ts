// What a node of a template comes to in JSX, before it is known whether it stands among children or alone.
import type * as t from '@babel/types'
import type { ModuleBuilder } from '../module-builder'
import { NULL } from './builders'
import * as jsx from './jsx'

/** One expression, or children that need an element around them. */
export type Piece = { expression: t.Expression; origin?: number } | { children: jsx.Child[] }

export const NOTHING: Piece = { children: [] }

function childrenOf(piece: Piece): jsx.Child[] {
  if ('children' in piece) return piece.children
  const { expression, origin } = piece
  const isJsx = expression.type === 'JSXElement' || expression.type === 'JSXFragment'
  return [isJsx ? expression : jsx.container(expression, origin)]
}

export function asChildren(pieces: Piece[]): jsx.Child[] {
  const children: jsx.Child[] = []
  // This runs for every element, and `flatMap` is several times as slow.
  for (const piece of pieces) for (const child of childrenOf(piece)) children.push(child)
  return children
}

/** Several pieces as one expression, in a fragment if they need one. */
export function asExpression(pieces: Piece[], module: ModuleBuilder, key?: t.JSXAttribute): t.Expression {
  const shown = pieces.filter((piece) => 'expression' in piece || piece.children.length)
  if (!shown.length) return NULL
  if (key) return jsx.element(module.react('Fragment'), [key], asChildren(shown))
  return shown.length === 1 && 'expression' in shown[0] ? shown[0].expression : jsx.fragment(asChildren(shown))
}
