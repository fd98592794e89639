import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import type { Contender } from './contest';
import { fetchedTool } from './fetched-tool';
import type { Findings } from './findings';
import { LABELS } from './tools';

const VERSION = '0.11.0';

interface Diagnostic {
  readonly ruleName: string;
  readonly filePath: string;
  readonly range: { readonly start: { readonly line: number } };
}

/** rslint with its own `strictTypeChecked`. */
export function rslintIn(project: string): Contender {
  const packages = fetchedTool(`rslint-${VERSION}`, [`@rslint/core@${VERSION}`]);
  const core = path.join(packages, '@rslint/core');
  fs.writeFileSync(
    path.join(project, 'rslint.config.mjs'),
    `import { ts } from ${JSON.stringify(pathToFileURL(path.join(core, 'dist/index.js')))};
    export default [...ts.configs.strictTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];`,
  );
  const command = [path.join(core, 'bin/rslint.js'), 'src'];
  const files = countFiles(project, command);
  const read = (output: string): Findings => {
    const places = output
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line) as Diagnostic)
      .map(
        ({ ruleName, filePath, range }) =>
          `${path.posix.basename(ruleName)} ${filePath}:${String(range.start.line)}`,
      );
    return { files, places: new Set(places) };
  };
  return { label: LABELS.rslint, args: [...command, '--format', 'jsonline'], read };
}

/** Only its report for people says how many files it linted. */
function countFiles(cwd: string, command: readonly string[]): number {
  const { stdout } = spawnSync(process.execPath, [...command, '--no-color'], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return Number(/\((\d+) files?, \d+ rules/.exec(stdout.slice(-500))?.[1]);
}
