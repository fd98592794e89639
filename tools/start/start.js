// `npm start` lints the example project, and `npm start -- DIRECTORY [flags]` lints that one.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const repository = path.resolve(__dirname, '../..');
const command = path.join(repository, require('../../package.json').bin.veritype);

function lint(cwd, parameters) {
  return (
    spawnSync(process.execPath, [command, ...parameters], { cwd, stdio: 'inherit' }).status ?? 2
  );
}

const [first, ...rest] = process.argv.slice(2);
if (first === undefined || first.startsWith('-')) {
  const preset = ['--preset', 'likelyBugs'];
  const status = lint(path.join(repository, 'examples/shop'), [
    ...preset,
    ...process.argv.slice(2),
  ]);
  // The example's bugs are there to be found.
  process.exitCode = status === 1 ? 0 : status;
} else {
  const from = process.env.INIT_CWD ?? process.cwd();
  const target = path.resolve(from, first);
  const isDirectory = fs.statSync(target, { throwIfNoEntry: false })?.isDirectory();
  process.exitCode = isDirectory ? lint(target, rest) : lint(from, [first, ...rest]);
}
