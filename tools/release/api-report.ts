// Checks that the report of the public API is current, or with `--write` makes it so.
import fs from 'node:fs';
import path from 'node:path';

import { createPatch } from 'diff';

import { REPOSITORY } from '../build/manifest';
import { describePublicApi } from './public-api';

const REPORT = path.join(REPOSITORY, 'packages/api-report.md');

const INTRODUCTION = `# Public API

\`npm run api-report\` writes this from the built packages. What is here must keep working in every
later release. A declaration is shown once; those of ESLint and typescript-eslint are only named.
`;

try {
  const current = `${INTRODUCTION}\n${describePublicApi()}`;
  const recorded = fs.existsSync(REPORT) ? fs.readFileSync(REPORT, 'utf8') : '';
  if (process.argv.includes('--write')) fs.writeFileSync(REPORT, current);
  else if (recorded !== current) {
    const patch = createPatch(path.basename(REPORT), recorded, current);
    throw new Error(
      `${patch}\nThe public API has changed. If you meant that, run \`npm run api-report\`.`,
    );
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
