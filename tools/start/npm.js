// Plain JavaScript, because nothing may be installed yet.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const repository = path.resolve(__dirname, '../..');

/** Runs npm in a folder of the repository, and exits if it fails. */
function npm(folder, ...parameters) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...parameters], {
    cwd: path.join(repository, folder),
    // Standard output is kept for the command that follows.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Whether a folder's dependencies are absent, or older than its lockfile. */
function needsInstall(folder) {
  const modifiedAt = (file) =>
    fs.statSync(path.join(repository, folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json');
}

module.exports = { needsInstall, npm };
