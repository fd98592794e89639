import { createRequire } from 'node:module';

import { VeritypeError } from '@veritype/type-utils';

/** The path of an optional dependency: one that npm leaves out if it cannot be installed. */
export function resolveOptional(name: string, neededBy: string): string {
  try {
    return createRequire(__filename).resolve(name);
  } catch {
    throw new VeritypeError(
      `${neededBy} needs ${name}, which is not installed. Run \`npm i -D ${name}\`.`,
    );
  }
}

export function loadOptional(name: string, neededBy: string): unknown {
  return createRequire(__filename)(resolveOptional(name, neededBy));
}
