// Prices are in cents.
module.exports = [
  { id: 'longjing', name: '龙井 Longjing', price: 1800 },
  { id: 'tieguanyin', name: '铁观音 Tieguanyin', price: 1600 },
  { id: 'puer', name: "普洱 Pu'er", price: 2200, soldOut: true },
]
