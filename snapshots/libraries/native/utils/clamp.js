exports.clamp = (value) => Math.min(value, 100)
