// `npm run pack [-- FOLDER]` writes one tarball that any package manager installs by itself, and
// the stand-ins beside it. The tarballs of the single packages need each other from a registry,
// which only npm does without.
import path from 'node:path';

import { packStandalone } from './standalone';

const destination = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'packs');

try {
  console.log(packStandalone(destination));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
