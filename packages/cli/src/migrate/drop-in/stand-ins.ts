import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

import { createTar } from 'nanotar';

import { CommandError } from '../../command-error';
import { relativePath } from '../../paths';

/** Each of typescript-eslint's packages, and the folder in our repository of its stand-in. */
const FOLDERS = {
  '@typescript-eslint/eslint-plugin': 'stand-in-eslint-plugin',
  '@typescript-eslint/parser': 'stand-in-parser',
  'typescript-eslint': 'stand-in-typescript-eslint',
};

/** Where a project keeps the stand-ins that no registry or folder of tarballs has. */
export const VENDOR_FOLDER = '.veritype';

export interface StandIn {
  /** The package that it stands in for. */
  readonly name: string;
  /** What the package manager installs under that name. */
  readonly spec: string;
  /** The tarball that the spec names, if it is still to be written. */
  readonly tarball?: { readonly file: string; readonly bytes: Uint8Array };
}

/**
 * The stand-ins, from wherever the project gets Veritype. A link into `node_modules/veritype` would
 * serve every source alike, but npm then fails when Veritype is upgraded.
 *
 * @param ownSpec What the project's manifest says for `veritype`.
 */
export function standInsFor(root: string, ownSpec: string | undefined): StandIn[] {
  const load = createRequire(path.join(root, 'package.json'));
  const installed = installedVeritype(load, root);
  const { peerVersion } = load('veritype/stand-ins') as { peerVersion: string };
  const ownTarball = /^(?:file:)?(?![a-z+]{2,}:)(.*\.tgz)$/.exec(ownSpec ?? '')?.[1];

  return Object.entries(FOLDERS).map(([name, folder]) => {
    const tarballName = `veritype-${folder}-${peerVersion}.tgz`;
    const beside = ownTarball?.replace(/[^\\/]*$/, tarballName);
    if (beside !== undefined && fs.existsSync(path.resolve(root, beside))) {
      return { name, spec: `file:${beside}` };
    }
    // An install from the git URL has them inside it, and a link to a clone's package beside it.
    const source = [
      path.join(installed, 'packages', folder),
      path.join(installed, '..', folder),
    ].find((each) => fs.existsSync(path.join(each, 'dist')));
    if (source !== undefined) {
      const file = path.join(root, VENDOR_FOLDER, tarballName);
      const spec = `file:${VENDOR_FOLDER}/${tarballName}`;
      return {
        name,
        spec,
        ...(!fs.existsSync(file) && { tarball: { file, bytes: pack(source) } }),
      };
    }
    if (beside === undefined) return { name, spec: `npm:@veritype/${folder}@^${peerVersion}` };
    throw new CommandError(
      `The stand-in for ${name} should be beside Veritype's own tarball, as ${beside}. Copy it there from where that was packed.`,
    );
  });
}

/** Whether a spec is that of a stand-in, from any source. */
export function isStandIn(spec: unknown): boolean {
  return typeof spec === 'string' && /veritype[/-]stand-in-/.test(spec);
}

function installedVeritype(load: NodeJS.Require, root: string): string {
  try {
    return path.dirname(load.resolve('veritype/package.json'));
  } catch (cause) {
    throw new CommandError(
      `The stand-ins load \`veritype\` from the root of the project, which lacks it. Add it to ${relativePath(path.join(root, 'package.json'))}, install, and run the command again.`,
      { cause },
    );
  }
}

function pack(directory: string): Uint8Array {
  const built = fs.readdirSync(path.join(directory, 'dist')).sort();
  const files = ['package.json', ...built.map((name) => `dist/${name}`)].map((name) => ({
    name: `package/${name}`,
    data: fs.readFileSync(path.join(directory, name)),
  }));
  // A fixed time gives everyone in a team the same bytes, and so the same lockfile.
  return gzipSync(createTar(files, { attrs: { mtime: Date.UTC(2000, 0), mode: '644' } }));
}
