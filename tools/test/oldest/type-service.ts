import assert from 'node:assert';

import { TypeService } from '@veritype/type-utils/internal';

import { devDependencies } from './package.json';

// The cases stand in temporary folders, which have no compiler, and so get that of `cwd`.
const service = new TypeService({ engine: 'classic', cwd: __dirname, throwsOnUnmatchedNode: true });
assert.equal(service.installed.classic(__dirname)?.version, devDependencies.typescript);
service.makeCurrent();
