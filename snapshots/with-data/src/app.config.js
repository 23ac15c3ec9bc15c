export default defineAppConfig({
  pages: ['pages/orders/orders', 'pages/gestures/gestures', 'pages/again/again'],
})
