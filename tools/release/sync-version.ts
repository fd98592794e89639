// The root manifest is what an install from the git URL gets, and Changesets does not version it.
import fs from 'node:fs';
import path from 'node:path';

import { readManifest, REPOSITORY } from '../build/manifest';

const { version } = readManifest(path.join(REPOSITORY, 'packages/veritype'));
const manifest = { ...readManifest(REPOSITORY), version };
fs.writeFileSync(path.join(REPOSITORY, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
