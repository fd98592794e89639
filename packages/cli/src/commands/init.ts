import fs from 'node:fs';
import path from 'node:path';

import { CommandError } from '../command-error';
import { CONFIG_NAMES } from '../config-names';
import { HELP_FLAG, helpText, parseFlags } from '../flags';
import { starterConfig } from '../init/starter-config';
import { JsonFile } from '../json-file';
import { presetName } from '../lint/presets';
import { relativePath } from '../paths';
import { printable } from '../report/terminal';
import { rewriteFiles } from '../safe-write';

const USAGE = `Usage: veritype init

Writes eslint.config.mjs, adds the lint scripts to package.json, and in an Nx workspace adds the
plugin to nx.json. Whatever is there already stays as it is.`;

const FLAGS = {
  preset: { value: 'NAME', help: 'The preset to extend (default: recommendedTypeChecked)' },
  help: HELP_FLAG,
} as const;

const CONFIG_NAME = 'eslint.config.mjs';
const SCRIPTS = { lint: 'veritype', 'lint:fix': 'veritype --fix' };
const NX_PLUGIN = 'veritype/nx';

export async function initCommand(args: readonly string[]): Promise<number> {
  const { flags, positionals } = parseFlags(args, FLAGS);
  if (flags.help) {
    process.stdout.write(helpText(USAGE, FLAGS));
    return 0;
  }
  if (positionals.length > 0) {
    throw new CommandError('`veritype init` takes no paths: run it in the folder of the project.');
  }
  const preset = presetName(flags.preset);
  const [manifest, nx] = ['package.json', 'nx.json'].map((name) =>
    fs.existsSync(name) ? new JsonFile(path.resolve(name)) : undefined,
  );
  const edits = [
    ...(manifest ? addScripts(manifest) : ['Added no scripts: this folder has no package.json.']),
    ...(nx ? [addNxPlugin(nx)] : []),
  ];
  for (const [file, reason] of await rewriteFiles(
    [manifest, nx].flatMap((each) => each?.rewrites() ?? []),
  )) {
    throw new CommandError(`Cannot change ${relativePath(file)}: ${reason}`);
  }
  process.stdout.write(printable(`${[writeConfig(preset), ...edits].join('\n')}\n`));
  return 0;
}

function writeConfig(preset: string): string {
  const existing = CONFIG_NAMES.find((name) => fs.lstatSync(name, { throwIfNoEntry: false }));
  if (existing !== undefined) {
    const text = fs.existsSync(existing) ? fs.readFileSync(existing, 'utf8') : '';
    if (text.includes('typescript-eslint')) {
      return `Kept ${existing}. \`veritype migrate\` moves it from typescript-eslint.`;
    }
    return text.includes('veritype')
      ? `Kept ${existing}.`
      : `Kept ${existing}. Import \`veritype\` there, and add \`...veritype.configs.${preset}\`.`;
  }
  fs.writeFileSync(CONFIG_NAME, starterConfig(preset), { flag: 'wx' });
  return `Wrote ${CONFIG_NAME}.`;
}

function addScripts(manifest: JsonFile): string[] {
  return Object.entries(SCRIPTS).map(([name, command]) => {
    if (manifest.get('scripts', name) !== undefined) return `Kept the script "${name}".`;
    manifest.set(['scripts', name], command);
    return `Added the script "${name}": ${command}`;
  });
}

function addNxPlugin(nx: JsonFile): string {
  const plugins = nx.get('plugins') ?? [];
  if (JSON.stringify(plugins).includes(`"${NX_PLUGIN}"`)) return `Kept ${NX_PLUGIN} in nx.json.`;
  nx.set(['plugins', -1], NX_PLUGIN);
  return `Added ${NX_PLUGIN} to nx.json: run \`nx affected -t veritype\`.`;
}
