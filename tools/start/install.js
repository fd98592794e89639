// Installs the dependencies of the folders that it is given, where they are absent or out of date.
// The site is no workspace, so that installing the linter from a git URL does not fetch Docusaurus.
const { needsInstall, npm } = require('./npm');

for (const folder of process.argv.slice(2)) {
  if (needsInstall(folder)) npm(folder, 'ci', '--no-audit', '--no-fund');
}
