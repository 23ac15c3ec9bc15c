export default defineAppConfig({
  pages: ['pages/cart/cart', 'pages/themes/themes'],
  preloadRule: {
    'pages/cart/cart': {
      packages: ['history'],
    },
  },
  window: {
    navigationBarTitleText: 'Shop',
    navigationBarBackgroundColor: '@bar',
  },
  tabBar: {
    list: [
      {
        pagePath: 'pages/cart/cart',
        text: 'Cart',
        iconPath: 'icons/cart.png',
        selectedIconPath: 'icons/chosen.png',
      },
      {
        pagePath: 'pages/themes/themes',
        text: 'Themes',
        iconPath: '@icon',
      },
    ],
  },
  darkmode: true,
  themeLocation: 'theme.json',
  sitemapLocation: 'sitemap.json',
  workers: 'workers',
  subPackages: [
    {
      root: 'orders',
      name: 'history',
      pages: ['list'],
    },
  ],
})
