// Runs before `npm start` and `npm test`.
const { needsInstall, npm } = require('./npm');

// Installing builds too, through the `prepare` script.
if (needsInstall('.')) npm('.', 'ci');
else npm('.', 'run', '--silent', 'build');
