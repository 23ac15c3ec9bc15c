// The APIs that Taro lacks on the web, or whose conventions it changes.
export * from './animation'
export * from './routes'
export * from './screen'
export * from './system'

/** Those that the app did not use when it was converted. */
export const leftOut: string[] = [
  'createCanvasContext',
  'canvasToTempFilePath',
  'canvasGetImageData',
  'canvasPutImageData',
  'createOffscreenCanvas',
  'previewImage',
  'getImageInfo',
  'createVideoContext',
  'createInnerAudioContext',
  'request',
  'downloadFile',
  'uploadFile',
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
