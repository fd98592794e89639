// Runs before `npm start` and `npm test`, in plain JavaScript because nothing may be installed yet.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const repository = path.resolve(__dirname, '../..');

function npm(...parameters) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...parameters], {
    cwd: repository,
    // Standard output is kept for the command that follows.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}

function modifiedAt(file) {
  return fs.statSync(path.join(repository, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

// Installing builds too, through the `prepare` script.
if (modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json')) npm('ci');
else npm('run', '--silent', 'build');
