Page({
  data: { followed: '', free: '', bound: '', fallback: 'two', names: ['tea', 'milk'], chosen: 0 },
  choose(event) {
    this.setData({ chosen: event.detail.value })
  },
  follow(event) {
    this.setData({ followed: event.detail.value })
  },
  clear() {
    this.setData({ free: '' })
  },
})
