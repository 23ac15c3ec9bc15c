// The APIs that Taro lacks on the web, or whose conventions it changes.
export * from './network'
export * from './routes'
export * from './screen'
export * from './system'

/** Those that the app did not use when it was converted. */
export const leftOut: string[] = [
  'createAnimation',
  'createCanvasContext',
  'canvasToTempFilePath',
  'canvasGetImageData',
  'canvasPutImageData',
  'createOffscreenCanvas',
  'previewImage',
  'getImageInfo',
  'createVideoContext',
  'createInnerAudioContext',
  'createSelectorQuery',
  'createIntersectionObserver',
  'connectSocket',
  'sendSocketMessage',
  'closeSocket',
  'onSocketOpen',
  'onSocketMessage',
  'onSocketError',
  'onSocketClose',
]
