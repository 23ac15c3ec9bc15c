const { firstRows, nextRows } = require('./rows')

Page({
  data: { rows: [] },
  onLoad() {
    this.setData({ rows: firstRows() })
  },
  toggle({ currentTarget }) {
    const { index } = currentTarget.dataset
    this.setData({ [`rows[${index}].done`]: !this.data.rows[index].done })
  },
  append() {
    this.setData({ rows: this.data.rows.concat(nextRows(this.data.rows)) })
  },
})
