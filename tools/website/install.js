// Installs what the site needs. The site is no workspace, so that installing the linter from a git
// URL does not fetch Docusaurus.
const { needsInstall, npm } = require('../start/npm');

if (needsInstall('.')) npm('.', 'ci');
if (needsInstall('website')) npm('website', 'ci', '--ignore-scripts', '--no-audit', '--no-fund');
