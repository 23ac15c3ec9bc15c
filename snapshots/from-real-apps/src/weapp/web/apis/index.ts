// The APIs that Taro lacks on the web, or whose conventions it changes.
export * from './nodes'
export * from './routes'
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
  'request',
  'downloadFile',
  'uploadFile',
  'setNavigationBarTitle',
  'startPullDownRefresh',
  'stopPullDownRefresh',
  'pageScrollTo',
  'showTabBar',
  'hideTabBar',
  'setTabBarItem',
  'setTabBarStyle',
  'setTabBarBadge',
  'removeTabBarBadge',
  'showTabBarRedDot',
  'hideTabBarRedDot',
  'connectSocket',
  'sendSocketMessage',
  'closeSocket',
  'onSocketOpen',
  'onSocketMessage',
  'onSocketError',
  'onSocketClose',
]
