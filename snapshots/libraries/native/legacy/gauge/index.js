const { clamp } = require('../../utils/clamp')

const { shop } = getApp().globalData

Component({
  options: { multipleSlots: true, addGlobalClass: true },
  externalClasses: ['dial-class', 'dial-class-frame'],
  properties: { value: Number, unit: { type: String, value: '%' }, online: Boolean },
  methods: {
    raise() {
      this.triggerEvent('valueChange', { value: clamp(this.data.value + 60), shop })
    },
    describe() {
      return `${this.data.value}${this.data.unit}`
    },
  },
})
