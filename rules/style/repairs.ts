import { comment, type Node } from 'postcss'
import type { StyleRule } from './context'

export function commentOut(node: Node, note = ''): void {
  // postcss counts the star of `*zoom` as space before the name.
  const [, before, hack] = /^([\s;]*)([^]*)/.exec(node.raws.before ?? '')!
  const text = `${note && `${note}\n`}${hack}${node.toString().trim()}`.replaceAll('*/', '* /')
  node.replaceWith(comment({ text, raws: { before, left: ' ', right: ' ' } }))
}

/** What a browser skips would stop Taro's build, so it is kept as a comment. */
export const repairs: StyleRule = ({ root }) => {
  root.walk((node) => {
    if (node.type === 'atrule' && node.name === 'charset') node.remove()
    // These would be instructions to CSS Modules.
    else if (node.type === 'atrule' && node.name === 'value') commentOut(node)
    else if (
      node.type === 'decl' &&
      (node.parent === root || !/^(--.*|[\w-]+)$/.test(node.prop) || /^composes?(-with)?$/.test(node.prop))
    )
      commentOut(node)
    else if (node.type === 'decl' && /\S/.test(node.raws.before?.replaceAll(';', '') ?? '')) commentOut(node)
    else if (node.type === 'comment' && node.text.startsWith('# sourceMappingURL')) node.remove()
  })
}
