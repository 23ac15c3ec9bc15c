const { Behavior } = require('@/weapp')
const note = require('../../utils/note')

module.exports = Behavior({
  observers: {
    show: (show) => show && note('flash'),
  },
})
