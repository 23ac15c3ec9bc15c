import { action, observable } from 'mobx-miniprogram'

export const store = observable({
  cups: 0,
  get cents() {
    return this.cups * 300
  },
  add: action(function () {
    this.cups++
  }),
})
