import fs from 'node:fs';
import path from 'node:path';

import { CommandError } from '../command-error';
import { LEGACY_CONFIG_NAMES } from '../config-names';
import { findUp, isWithin, relativePath } from '../paths';
import { plural } from '../report/terminal';
import { applyChanges } from './apply';
import type { ConfigModules, SharedPackage } from './config-modules';
import { isStandIn } from './drop-in/stand-ins';
import {
  type PackageManager,
  packageManagerOf,
  removeCommand,
  veritypeCommand,
} from './package-manager';
import { patchOf } from './patch';
import { PEER_PACKAGES } from './peer';
import { type Change, planMigration } from './plan';
import { sideBySideOffer } from './side-by-side';

/**
 * The way to migrate that renames everything: in configs, disable comments and suppressions.
 *
 * @returns The report, as paragraphs of lines.
 */
export async function changeConfigs(cwd: string, isDryRun: boolean): Promise<string[][]> {
  const { modules, changes, skipped } = await planMigration(cwd);
  if (modules.all.size === 0) throw missingConfigError();
  const changed = changes.filter(({ text, before }) => text !== before);
  const remarks = [titled('Skipped:', skipped), titled('Not carried over:', lossesIn(changes))];
  if (changed.length === 0) return [['Nothing to migrate.'], ...remarks];

  const manager = packageManagerOf(cwd);
  const manifest = findUp(cwd, ['package.json']);
  const offers = [
    dropInOffer(modules, manager),
    manifest === undefined ? [] : sideBySideOffer(manifest, manager),
  ];
  if (isDryRun) {
    const patches = changed.map(({ file, before, text }) => patchOf(file, before, text));
    const summary = `Would rewrite ${plural(changed.length, 'file')}. Nothing was written.`;
    return [[...patches, summary], ...remarks, ...offers];
  }
  const moved = modules.sharedPackages.filter((each) =>
    changed.some(({ file }) => each.modules.includes(file)),
  );
  // Until such a package is built again, its users load the old config.
  const outcome = await applyChanges(
    changed,
    moved.some(({ isBuilt }) => isBuilt) ? [] : modules.configs,
  );
  const steps = [
    ...moved.flatMap((each) => stepsForShared(each, cwd)),
    `Run \`${veritypeCommand(manager)}\`.`,
    ...removalSteps(modules, manager, [cwd, ...moved.map(({ directory }) => directory)]),
  ];
  return [outcome, ...remarks, titled('Next:', steps), ...offers];
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}

function missingConfigError(): CommandError {
  const legacy = LEGACY_CONFIG_NAMES.find((name) => fs.existsSync(name));
  return new CommandError(
    legacy === undefined
      ? 'There is no eslint.config.* in this folder or below it. `veritype init` writes a new one.'
      : `${legacy} is in ESLint's old format. Run \`npx @eslint/migrate-config ${legacy}\` first, and then this command. \`veritype migrate --drop-in\` works with either format.`,
  );
}

/** Each once, at the first place where it arises. */
function lossesIn(changes: readonly Change[]): string[] {
  const placesByLoss = new Map<string, string[]>();
  for (const { file, losses } of changes) {
    for (const { line, what } of losses) {
      const place = `${relativePath(file)}:${String(line)}`;
      placesByLoss.set(what, [...(placesByLoss.get(what) ?? []), place]);
    }
  }
  return [...placesByLoss].map(([what, [first = '', ...others]]) => {
    const rest = others.length === 0 ? '' : ` (and in ${plural(others.length, 'other place')})`;
    return `${first}: ${what}${rest}.`;
  });
}

function stepsForShared({ name, directory, isBuilt }: SharedPackage, cwd: string): string[] {
  const hasVeritype = manifestText(directory).includes('"veritype"');
  const { root } = packageManagerOf(cwd);
  return [
    ...(hasVeritype ? [] : [`Add veritype to the dependencies of ${name}.`]),
    ...(isBuilt ? [`Build ${name} again. The configs that use it have not been tried.`] : []),
    ...(root !== cwd && isWithin(directory, cwd)
      ? [`Run this command in ${relativePath(root)} too, for the packages that use ${name}.`]
      : []),
  ];
}

function removalSteps(
  modules: ConfigModules,
  manager: PackageManager,
  directories: readonly string[],
): string[] {
  const texts = [...modules.all].map((file) => fs.readFileSync(file, 'utf8'));
  const isStillUsed = (name: string): boolean =>
    texts.some((text) => text.includes('.adapt(') || new RegExp(`['"]${name}['"]`).test(text));
  return [...new Set(directories)].flatMap((directory) => {
    const unused = PEER_PACKAGES.filter(
      (name) => manifestText(directory).includes(`"${name}"`) && !isStillUsed(name),
    );
    const where = directory === directories[0] ? '' : ` in ${relativePath(directory)}`;
    return unused.length === 0 ? [] : `Run \`${removeCommand(manager, unused)}\`${where}.`;
  });
}

function dropInOffer(modules: ConfigModules, manager: PackageManager): string[] {
  const sources = new Set(modules.configs.flatMap((config) => modules.inheritedBy(config)));
  if (sources.size === 0) return [];
  const hasDropIn = isStandIn(manifestText(manager.root));
  return [
    `These cannot be rewritten, so \`veritype.adapt\` maps their settings: ${[...sources].join(', ')}.`,
    ...(hasDropIn
      ? []
      : [
          `They still load typescript-eslint, which throws on TypeScript 7. \`${veritypeCommand(manager)} migrate --drop-in\` ends that.`,
        ]),
  ];
}

function manifestText(directory: string): string {
  const file = path.join(directory, 'package.json');
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
}
