module.exports.currency = '¥'
