Component({
  properties: {
    value: Number,
  },

  methods: {
    step(event) {
      const value = Math.max(0, this.data.value + event.currentTarget.dataset.by)
      this.triggerEvent('change', { value })
    },
  },
})
