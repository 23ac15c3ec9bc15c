module.exports = { tea: 3, cake: 5 }
