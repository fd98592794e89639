import fs from 'node:fs';
import path from 'node:path';

import { digestOf } from '../cache/probes';
import { CommandError, describeError } from '../command-error';
import { JsonFile } from '../json-file';
import { relativePath } from '../paths';
import { obstacleTo, rewriteFiles } from '../safe-write';
import { Overrides } from './drop-in/overrides';
import { isStandIn, standInsFor, VENDOR_FOLDER } from './drop-in/stand-ins';
import {
  installCommand,
  nearestManifest,
  type PackageManager,
  packageManagerOf,
  specOf,
  veritypeCommand,
} from './package-manager';
import { patchOf } from './patch';
import { installSideBySide, sideBySideOffer } from './side-by-side';

export interface PackageRequest {
  readonly dropIn: boolean;
  readonly sideBySide: boolean;
  readonly dryRun: boolean;
}

interface FileChange {
  readonly file: string;
  /** Undefined for a new file. */
  readonly before: string | undefined;
  readonly text: string | Uint8Array;
}

/**
 * The ways to migrate that change what the package manager installs, and no config or source file.
 *
 * @returns The report, as paragraphs of lines.
 */
export async function changePackages(cwd: string, request: PackageRequest): Promise<string[][]> {
  const own = new JsonFile(nearestManifest(cwd));
  const manager = packageManagerOf(cwd);
  const rootFile = path.join(manager.root, 'package.json');
  const root = rootFile === own.file ? own : new JsonFile(nearestManifest(manager.root));

  const dropIn = request.dropIn ? planDropIn(manager, root) : undefined;
  const undoSideBySide = request.sideBySide ? planSideBySide(own) : [];
  const changes = [
    ...[...new Set([root, own])].map(({ file, original, text }) => ({
      file,
      before: original,
      text,
    })),
    ...(dropIn?.changes ?? []),
  ].filter(({ before, text }) => before !== text);
  const offer = request.sideBySide ? [] : sideBySideOffer(own.file, manager);

  if (changes.length === 0) {
    return [[`Nothing to change. \`${installCommand(manager)}\` installs what is set.`], offer];
  }
  if (request.dryRun) return [changes.map(preview), offer, ['Nothing was written.']];
  await write(changes);
  const where = manager.root === cwd ? '' : ` in ${relativePath(manager.root)}`;
  return [
    changes.map(
      ({ file, before }) => `${before === undefined ? 'Wrote' : 'Changed'} ${relativePath(file)}`,
    ),
    [
      'Next:',
      `  Run \`${installCommand(manager)}\`${where}.`,
      `  Lint as before, or with \`${veritypeCommand(manager)}\`. Configs and comments stay as they are.`,
      ...(changes.some(({ text }) => typeof text !== 'string')
        ? [`  Commit ${VENDOR_FOLDER}/ too: every install reads the stand-ins from there.`]
        : []),
    ],
    offer,
    [
      'To go back:',
      ...[...(dropIn?.undo ?? []), ...undoSideBySide].map((step) => `  ${step}`),
      `  Run \`${installCommand(manager)}\`.`,
    ],
  ];
}

function planDropIn(
  manager: PackageManager,
  manifest: JsonFile,
): { changes: FileChange[]; undo: string[] } {
  const overrides = new Overrides(manager, manifest);
  const overridden = overrides.get('veritype');
  const ownSpec = typeof overridden === 'string' ? overridden : specOf(manifest, 'veritype');
  const standIns = standInsFor(manager.root, ownSpec);
  const former = standIns.map(({ name }) => ({
    name,
    spec: specOf(manifest, name),
    override: overrides.get(name),
  }));
  const yaml = overrides.set(standIns);
  const tarballs = standIns.flatMap(({ tarball }) =>
    tarball ? { file: tarball.file, before: undefined, text: tarball.bytes } : [],
  );
  const replaced = former.filter(({ override }) => override !== undefined && !isStandIn(override));
  return {
    changes: [
      ...(yaml ? [yaml] : []),
      ...tarballs,
      ...(tarballs.length > 0 ? keptInGit(manager.root) : []),
    ],
    undo: [
      `Remove the three stand-ins from ${overrides.description}.`,
      ...replaced.map(({ name, override }) => `There, set ${name} to ${JSON.stringify(override)}.`),
      ...undoDependencies(manifest, former),
    ],
  };
}

/** Most projects ignore `*.tgz`. */
function keptInGit(root: string): FileChange[] {
  const file = path.join(root, VENDOR_FOLDER, '.gitignore');
  return fs.existsSync(file) ? [] : [{ file, before: undefined, text: '!*.tgz\n' }];
}

/** @returns The steps that undo it. */
function planSideBySide(manifest: JsonFile): string[] {
  const former = ['typescript', '@typescript/native'].map((name) => ({
    name,
    spec: specOf(manifest, name),
  }));
  installSideBySide(manifest);
  return undoDependencies(manifest, former);
}

function undoDependencies(
  manifest: JsonFile,
  former: readonly { name: string; spec: string | undefined }[],
): string[] {
  const steps = former
    .filter(({ name, spec }) => spec !== specOf(manifest, name))
    .map(({ name, spec }) =>
      spec === undefined || isStandIn(spec) ? `remove ${name}` : `set ${name} to "${spec}"`,
    );
  return steps.length === 0
    ? []
    : [`In the dependencies of ${relativePath(manifest.file)}: ${steps.join('; ')}.`];
}

function preview({ file, before = '', text }: FileChange): string {
  return typeof text === 'string'
    ? patchOf(file, before, text)
    : `Would write ${relativePath(file)}`;
}

/** New files go first, so that no setting ever names a file that is missing. */
async function write(changes: readonly FileChange[]): Promise<void> {
  const rewrites = changes.flatMap(({ file, before, text }) =>
    before !== undefined && typeof text === 'string'
      ? { file, text, digest: digestOf(before) }
      : [],
  );
  const refuse = (file: string, reason: string): never => {
    throw new CommandError(`Cannot change ${relativePath(file)}: ${reason}`);
  };
  for (const rewrite of rewrites) {
    const obstacle = obstacleTo(rewrite);
    if (obstacle !== undefined) refuse(rewrite.file, obstacle);
  }
  for (const { file, text } of changes.filter(({ before }) => before === undefined)) {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text, { flag: 'wx' });
    } catch (error) {
      refuse(file, `it cannot be written (${describeError(error)}).`);
    }
  }
  for (const [file, reason] of await rewriteFiles(rewrites)) refuse(file, reason);
}
