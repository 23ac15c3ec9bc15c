module.exports = { hello: '你好' }
