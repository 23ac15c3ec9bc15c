// The older canvas API, which records calls and paints them at `draw`.
import { asyncApi } from '../../adapter/callbacks'
import type { Callback, Data } from '../../core/author-types'
import { guard } from '../../core/errors'
import { assetUrl } from '../config'
import { withCanvasMethods } from '../elements/canvas'
import { findById } from '../find'
import type { WebPage } from '../pages'

const METHODS = `arc arcTo beginPath bezierCurveTo clearRect clip closePath fill fillRect fillText lineTo moveTo
  quadraticCurveTo rect restore rotate save scale setTransform stroke strokeRect strokeText transform translate`
const PROPERTIES = `fillStyle strokeStyle globalAlpha lineCap lineJoin lineWidth miterLimit textAlign textBaseline font
  globalCompositeOperation lineDashOffset shadowBlur shadowColor shadowOffsetX shadowOffsetY`

type Action = (context: CanvasRenderingContext2D) => unknown

/** It also has each of `METHODS` and `PROPERTIES`. */
interface Recorder extends Data {
  actions: Action[]
}

interface Area {
  canvasId: string
  x: number
  y: number
  width: number
  height: number
}

interface ExportOptions extends Partial<Area> {
  canvas?: HTMLCanvasElement
  destWidth?: number
  destHeight?: number
  fileType?: string
  quality?: number
}

function canvasWithId(id: string, page?: WebPage): HTMLCanvasElement {
  const canvas = findById(page, 'canvas-id', id)?.querySelector('canvas')
  if (!canvas) throw new Error('canvas is empty')
  return canvas
}

function paint(canvas: HTMLCanvasElement, actions: Action[], reserve: boolean): void {
  // Setting the size also clears the picture and the context's state.
  if (!reserve) Object.assign(canvas, { width: canvas.clientWidth, height: canvas.clientHeight })
  const context = canvas.getContext('2d')
  for (const action of actions) guard(action, null, [context])
}

export function createCanvasContext(id: string, page?: WebPage): Recorder {
  const scratch = document.createElement('canvas').getContext('2d')!
  const loading: Promise<unknown>[] = []
  let painted: Promise<unknown> = Promise.resolve()
  const record = (action: Action): void => void context.actions.push(action)
  const load = (source: string): HTMLImageElement => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: assetUrl(source) })
    loading.push(new Promise((settle) => Object.assign(image, { onload: settle, onerror: settle })))
    return image
  }
  const context: Recorder = {
    actions: [],
    setFontSize: (size: number) => void (context.font = scratch.font.replace(/[\d.]+px/, `${size}px`)),
    setShadow: (shadowOffsetX = 0, shadowOffsetY = 0, shadowBlur = 0, shadowColor = 'black') =>
      void Object.assign(context, { shadowOffsetX, shadowOffsetY, shadowBlur, shadowColor }),
    setLineDash(pattern: number[] = [], offset = 0) {
      record((real) => real.setLineDash(pattern))
      context.lineDashOffset = offset
    },
    measureText: (text: string) => ({ width: scratch.measureText(text).width }),
    createLinearGradient: scratch.createLinearGradient.bind(scratch),
    createCircularGradient: (x: number, y: number, radius: number) =>
      scratch.createRadialGradient(x, y, 0, x, y, radius),
    createPattern(source: string, repetition: string) {
      const image = load(source)
      return { resolve: () => scratch.createPattern(image, repetition) }
    },
    drawImage(source: string, ...place: [x: number, y: number]) {
      const image = load(source)
      record((real) => image.naturalWidth && real.drawImage(image, ...place))
    },
    draw(reserve = false, done?: Callback) {
      const actions = context.actions.splice(0)
      const finish = (outcome: string): unknown => guard(done, null, [{ errMsg: `drawCanvas:${outcome}` }])
      painted = Promise.all([painted, ...loading.splice(0)])
        .then(() => paint(canvasWithId(id, page), actions, reserve))
        .then(
          () => finish('ok'),
          (error) => finish(`fail ${error.message}`),
        )
    },
  }
  for (const name of METHODS.split(/\s+/))
    context[name] = (...args: unknown[]) => record((real) => Reflect.get(real, name).apply(real, args))
  for (const name of PROPERTIES.split(/\s+/)) {
    const set = (value: unknown): void => {
      Reflect.set(scratch, name, value)
      // A pattern can be made only once its image has loaded.
      const pattern = value as { resolve?(): unknown } | undefined
      record((real) => Reflect.set(real, name, pattern?.resolve?.() ?? (value === 'normal' ? 'alphabetic' : value)))
    }
    Object.defineProperty(context, name, { get: () => Reflect.get(scratch, name), set })
    context[`set${name[0].toUpperCase()}${name.slice(1)}`] = set
  }
  return context
}

export const canvasToTempFilePath = asyncApi('canvasToTempFilePath', (options: ExportOptions, page?: WebPage) => {
  const canvas: HTMLCanvasElement = options.canvas ?? canvasWithId(options.canvasId!, page)
  // The area is in CSS pixels, and a canvas may have more of its own.
  const scale = canvas.clientWidth ? canvas.width / canvas.clientWidth : 1
  const [x, y] = [(options.x ?? 0) * scale, (options.y ?? 0) * scale]
  const width = Math.min(Number(options.width) * scale || Infinity, canvas.width - x)
  const height = Math.min(Number(options.height) * scale || Infinity, canvas.height - y)
  const { destWidth = width, destHeight = height, fileType, quality } = options
  const picture = Object.assign(document.createElement('canvas'), { width: destWidth, height: destHeight })
  picture.getContext('2d')!.drawImage(canvas, x, y, width, height, 0, 0, destWidth, destHeight)
  return { tempFilePath: picture.toDataURL(fileType === 'jpg' ? 'image/jpeg' : 'image/png', quality) }
})

export const canvasGetImageData = asyncApi(
  'canvasGetImageData',
  ({ canvasId, x, y, width, height }: Area, page?: WebPage) => {
    const { data } = canvasWithId(canvasId, page).getContext('2d')!.getImageData(x, y, width, height)
    return { width, height, data }
  },
)

export const canvasPutImageData = asyncApi(
  'canvasPutImageData',
  ({ canvasId, data, x, y, width }: Area & { data: ImageData['data'] }, page?: WebPage) =>
    canvasWithId(canvasId, page).getContext('2d')!.putImageData(new ImageData(data, width), x, y),
)

export function createOffscreenCanvas({ width = 300, height = 150 }: Partial<Area> = {}): object {
  return withCanvasMethods(Object.assign(document.createElement('canvas'), { width, height }))
}
