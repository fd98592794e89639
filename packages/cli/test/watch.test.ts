import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createInterface } from 'node:readline';

import type { ESLint } from 'eslint';

import { ONE_FINDING, Project } from './project';

const config = (rules: string) => `import veritype from 'veritype';
  export default [...veritype.configs.recommendedTypeChecked.map((each) => ({ ...each, rules: {} })), { rules: ${rules} }];`;
const HOLE = '@veritype/no-array-delete';

test('--watch follows edits, new and deleted files and the config, and outlives a broken one', async () => {
  const project = new Project({
    'eslint.config.mjs': config(`{ '${HOLE}': 2 }`),
    'src/lib.ts': 'export const items: Record<number, number> = {};',
    'src/user.ts': "import { items } from './lib';\ndelete items[0];",
  });
  const command = spawn(process.execPath, [project.bin, 'src', '--watch', '-f', 'json'], {
    cwd: project.directory,
  });
  const [reports, notes] = [command.stdout, command.stderr].map((input) =>
    createInterface({ input })[Symbol.asyncIterator](),
  );
  /** A write can be seen half done, so other reports may come first. */
  async function until(lines: typeof reports, isAwaited: (line: string) => boolean) {
    for (let line = await lines!.next(); !line.done; line = await lines!.next()) {
      if (isAwaited(line.value)) return;
    }
    throw new Error('The command has ended.');
  }
  const untilFound = (...expected: string[]) =>
    until(
      reports,
      (line) =>
        project.placesIn(JSON.parse(line) as ESLint.LintResult[]).join() === expected.join(),
    );

  try {
    await untilFound();
    project.write({ 'src/lib.ts': 'export const items = [1];' });
    await untilFound(`src/user.ts:2 ${HOLE}`);
    project.write({ 'src/deep/new.ts': ONE_FINDING });
    await untilFound(`src/deep/new.ts:2 ${HOLE}`, `src/user.ts:2 ${HOLE}`);
    fs.rmSync(project.path('src/lib.ts'));
    await untilFound(`src/deep/new.ts:2 ${HOLE}`);
    project.write({ 'eslint.config.mjs': 'export default [' });
    await until(notes, (line) => line.includes('syntax error'));
    project.write({ 'eslint.config.mjs': config("{ 'no-restricted-imports': [2, './lib'] }") });
    await untilFound('src/user.ts:1 no-restricted-imports');
  } finally {
    command.kill();
  }
  // The pipes close only once the watching process has ended too.
  await once(command, 'close');
});
