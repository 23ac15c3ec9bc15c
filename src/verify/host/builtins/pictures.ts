import { ask } from '../ask'
import { waitFor } from '../clock'
import type { Loose } from '../loose'
import { ownerOf } from '../nodes'

/** What a remote picture, which cannot be fetched, is taken to measure. */
const REMOTE_SIZE = { width: 200, height: 150 }
const SIZING: Record<string, string> = { aspectFit: 'contain', aspectFill: 'cover' }
const sizes = new Map<string, Promise<typeof REMOTE_SIZE>>()

function measure(url: string) {
  const image = Object.assign(new Image(), { src: url })
  return new Promise<typeof REMOTE_SIZE>((resolve) => {
    image.onload = () => resolve({ width: image.naturalWidth, height: image.naturalHeight })
    image.onerror = () => resolve(REMOTE_SIZE)
  })
}

/** Paints an image, fires its `load` or `error`, and returns its face. A remote one is a tint made from its address. */
export function showPicture(node: Loose, canvas: HTMLElement): string {
  const { src, mode } = node.data
  const { digest = '', url = undefined, missing = false } = src ? ask('image', ownerOf(node).is, src) : {}
  const face = `${digest}:${mode || 'scaleToFill'}`
  if (canvas.title === face) return face
  canvas.title = face
  canvas.style.cssText = 'display: block; width: 100%; height: 100%; background: #0001 center no-repeat'
  canvas.style.backgroundSize = SIZING[mode] ?? '100% 100%'
  if (url) canvas.style.background = `url(${JSON.stringify(url)}) center / ${canvas.style.backgroundSize} no-repeat`
  else if (src && !missing) canvas.style.backgroundColor = `#${digest}40`
  if (!src) return face
  if (url && !sizes.has(url)) sizes.set(url, measure(url))
  let size = REMOTE_SIZE
  if (url) waitFor(sizes.get(url)!.then((measured) => (size = measured)))
  setTimeout(() => {
    if (canvas.title !== face || !canvas.isConnected) return
    if (missing) node.triggerEvent('error', { errMsg: 'GET 404 (Not Found)' })
    else node.triggerEvent('load', size)
  }, 20)
  return face
}
