const path = require('path-browserify');

// The default folder of a relative path is the root, since a browser has no current one.
const resolve = (...parts) => path.resolve('/', ...parts);
const browserPath = { ...path, resolve, toNamespacedPath: (name) => name };

module.exports = { ...browserPath, posix: browserPath };
