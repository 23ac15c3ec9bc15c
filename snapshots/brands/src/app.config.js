export default defineAppConfig({
  pages: [
    'pages/home/home',
    'pages/forum/forum',
    'pages/me/me',
    'pages/goods/detail/index',
    'pages/club/club',
  ],
  preloadRule: {
    'pages/home/home': {
      network: 'all',
      packages: ['offers'],
    },
  },
  window: {
    navigationBarTitleText: 'Green Grocer',
    navigationBarBackgroundColor: '#2f6b4f',
    navigationBarTextStyle: 'white',
  },
  tabBar: {
    color: '#888888',
    selectedColor: '#2f6b4f',
    backgroundColor: '#ffffff',
    list: [
      {
        pagePath: 'pages/home/home',
        text: 'Home',
        iconPath: 'images/tab.png',
        selectedIconPath: 'images/tab-on.png',
      },
      {
        pagePath: 'pages/forum/forum',
        text: 'Forum',
        iconPath: 'images/tab.png',
        selectedIconPath: 'images/tab-on.png',
      },
      {
        pagePath: 'pages/me/me',
        text: 'Me',
        iconPath: 'images/tab.png',
        selectedIconPath: 'images/tab-on.png',
      },
    ],
  },
  subPackages: [
    {
      root: 'promo',
      name: 'offers',
      pages: ['pages/coupon/index'],
    },
  ],
})
