import type * as t from '@babel/types'
import type { Script } from '../project/scripts'

const HOOK_NAME = /^use([A-Z0-9]|$)/

const isHookName = (node: t.Node): boolean => node.type === 'Identifier' && HOOK_NAME.test(node.name)

function isLikeHook(callee: t.Node): boolean {
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return isHookName(callee)
  const { computed, object, property } = callee
  return !computed && isHookName(property) && object.type === 'Identifier' && /^[A-Z]/.test(object.name)
}

/** The first call that React's lint rules would take for a hook's, as `useCoupon()` or `Api.useCoupon()`. */
export const findCallLikeHook = ({ facts }: Script): t.Node | undefined =>
  facts?.calls.find(({ node }) => isLikeHook(node.callee))?.node.callee
