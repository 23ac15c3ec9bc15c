/* TODO(taroize/script-syntax): This file has a syntax error, so it is commented out. */
// Page({
//   data: { unfinished: [ },
// })
//
