// For the modules that reach the disk or other processes. The linter loads them, but with a program
// in memory it calls none of them, apart from looks for files that may be absent.
module.exports = { existsSync: () => false, pathToFileURL: (name) => new URL(name, 'file:///') };
