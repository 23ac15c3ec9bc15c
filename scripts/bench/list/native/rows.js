const rowsFrom = (start, count) =>
  Array.from({ length: count }, (_, offset) => {
    const id = start + offset
    return { id, name: `Product ${id}`, price: id % 97, picture: `/pictures/${id}.png`, done: false }
  })

exports.firstRows = () => rowsFrom(0, 1000)
exports.nextRows = (rows) => rowsFrom(rows.length, 20)
