const { Component, keepRegistration } = require('@/weapp')

// Neither of these can stand in a file with JSX.
const first = <T>(items: T[]): T => items[0]
const format = (cents: unknown) => (<number>cents / 100).toFixed(2)

Component({
  properties: { cents: Number, currency: String },
  observers: {
    cents(...values: number[]) {
      this.setData({ text: format(first(values)) })
    },
  },
})

keepRegistration('components/price/index')
