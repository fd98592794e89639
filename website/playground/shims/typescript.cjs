module.exports = require('./compiler.ts').loadClassic();
