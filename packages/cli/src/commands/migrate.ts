import fs from 'node:fs';
import path from 'node:path';

import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { ESLint } from 'eslint';

import { digestOf } from '../cache/probes';
import { CommandError, describeError } from '../command-error';
import { LEGACY_CONFIG_NAMES } from '../config-names';
import { HELP_FLAG, helpText, parseFlags } from '../flags';
import { PEER_PACKAGES } from '../migrate/peer';
import { type Change, type Plan, planMigration } from '../migrate/plan';
import { relativePath } from '../paths';
import { plural, printable } from '../report/terminal';
import { obstacleTo, rewriteFiles } from '../safe-write';

const USAGE = `Usage: veritype migrate

Rewrites the ESLint configs, the disable comments and the bulk suppressions below this folder from
typescript-eslint to Veritype, and says what it could not carry over.`;

const FLAGS = {
  'dry-run': { help: 'Show the changes, and write nothing' },
  help: HELP_FLAG,
} as const;

export async function migrateCommand(args: readonly string[]): Promise<number> {
  const { flags, positionals } = parseFlags(args, FLAGS);
  if (flags.help) {
    process.stdout.write(helpText(USAGE, FLAGS));
    return 0;
  }
  if (positionals.length > 0) {
    throw new CommandError(
      '`veritype migrate` takes no paths: run it in the folder of the config.',
    );
  }
  const plan = planMigration(process.cwd());
  if (plan.configs.length === 0) throw missingConfigError();
  const changed = plan.changes.filter(({ text, before }) => text !== before);
  const outcome = flags['dry-run'] ? preview(changed) : await apply(plan, changed);
  const losses = plan.changes.flatMap(({ file, losses: own }) =>
    own.map(({ line, what }) => `  ${relativePath(file)}:${String(line)}: ${what}.`),
  );
  const sections = [
    changed.length === 0 ? ['Nothing to migrate.'] : outcome,
    losses.length > 0 ? ['Not carried over:', ...losses] : [],
    changed.length > 0 && !flags['dry-run'] ? nextSteps(changed) : [],
  ];
  const report = sections.filter(({ length }) => length > 0).map((lines) => lines.join('\n'));
  process.stdout.write(printable(`${report.join('\n\n')}\n`));
  return 0;
}

function missingConfigError(): CommandError {
  const legacy = LEGACY_CONFIG_NAMES.find((name) => fs.existsSync(name));
  return new CommandError(
    legacy === undefined
      ? 'There is no eslint.config.* in this folder or below it. `veritype init` writes a new one.'
      : `${legacy} is in ESLint's old format. Run \`npx @eslint/migrate-config ${legacy}\` first, and then this command.`,
  );
}

function preview(changed: readonly Change[]): string[] {
  const patches = changed.map(({ file, before, text }) => {
    const name = relativePath(file);
    const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
    return createTwoFilesPatch(name, name, before, text, undefined, undefined, options);
  });
  const summary = `Would rewrite ${plural(changed.length, 'file')}. Nothing was written.`;
  return [...patches.map((patch) => patch.replaceAll('\r', '')), summary];
}

/** The configs go first, and come back if they no longer load. */
async function apply({ configs }: Plan, changed: readonly Change[]): Promise<string[]> {
  const modules = changed.filter(({ isConfig }) => isConfig);
  for (const module of modules) {
    const obstacle = obstacleTo(module);
    if (obstacle === undefined) continue;
    throw new CommandError(
      `Nothing was changed, because of ${relativePath(module.file)}: ${obstacle}`,
    );
  }
  const [refusal] = (await rewriteFiles(modules)).values();
  const problem = refusal ?? (modules.length > 0 ? await problemLoading(configs) : undefined);
  if (problem !== undefined) {
    await rewriteFiles(
      modules.map(({ file, before, text }) => ({ file, text: before, digest: digestOf(text) })),
    );
    throw new CommandError(
      `Nothing was changed, because the new config would not work: ${problem}\n\`veritype migrate --dry-run\` shows it.`,
    );
  }
  const refused = await rewriteFiles(changed.filter(({ isConfig }) => !isConfig));
  return changed.map(({ file }) => {
    const reason = refused.get(file);
    return reason === undefined
      ? `Rewrote ${relativePath(file)}`
      : `Skipped ${relativePath(file)}: ${reason}`;
  });
}

async function problemLoading(configs: readonly string[]): Promise<string | undefined> {
  for (const config of configs) {
    const cwd = path.dirname(config);
    try {
      const eslint = new ESLint({ cwd, overrideConfigFile: config });
      for (const sample of ['index.ts', 'src/index.ts', 'src/index.tsx', 'index.js']) {
        await eslint.calculateConfigForFile(path.join(cwd, sample));
      }
    } catch (error) {
      // The old config could not have loaded without that package either.
      const reason = describeError(error);
      if (!/Cannot find (module|package)|'jiti' library/.test(reason)) return reason;
    }
  }
  return undefined;
}

function nextSteps(changed: readonly Change[]): string[] {
  const texts = changed.filter(({ isConfig }) => isConfig).map(({ text }) => text);
  const manifest = fs.existsSync('package.json') ? fs.readFileSync('package.json', 'utf8') : '';
  const unused = PEER_PACKAGES.filter(
    (name) =>
      manifest.includes(`"${name}"`) &&
      !texts.some((text) => text.includes('.adapt(') || new RegExp(`['"]${name}['"]`).test(text)),
  );
  const pinsEngine = texts.some((text) => /\b(projectService|project)\s*:/.test(text));
  return [
    'Next:',
    '  Run `npx veritype`.',
    ...(unused.length > 0 ? [`  Run \`npm uninstall ${unused.join(' ')}\`.`] : []),
    ...(pinsEngine
      ? [
          '  Unless another plugin needs types, remove `projectService` or `project`: they rule out TypeScript 7.',
        ]
      : []),
  ];
}
