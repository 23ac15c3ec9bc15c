export default defineAppConfig({
  pages: [
    'pages/properties/properties',
    'pages/lifetimes/lifetimes',
    'pages/observers/observers',
    'pages/behaviors/behaviors',
    'pages/chaining/chaining',
    'pages/relations/relations',
    'pages/events/events',
    'pages/slots/slots',
    'pages/generics/generics',
    'pages/forms/forms',
    'pages/queries/queries',
    'pages/deep/deep',
    'pages/gestures/gestures',
    'pages/updates/updates',
    'pages/renders/renders',
  ],
})
