// A converted project has Taro's own types. This file is not copied there.
declare module '@tarojs/taro'
declare module '*.css'
