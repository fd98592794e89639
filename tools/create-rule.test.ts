import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from './build/manifest';
import { run, scratchDirectory } from './test/installed-project';

const SOURCE = 'packages/eslint-plugin/src';
const TSX = path.join(REPOSITORY, 'node_modules/.bin/tsx');

it('adds a rule that passes its test, and lists it once', () => {
  const checkout = scratchDirectory({
    [`${SOURCE}/create-rule.ts`]: `export * from ${JSON.stringify(path.join(REPOSITORY, SOURCE, 'create-rule'))};`,
    [`${SOURCE}/rules/index.ts`]: '',
  });
  const rules = path.join(checkout, SOURCE, 'rules');
  const create = () => run(checkout, [TSX, path.join(__dirname, 'create-rule.ts'), 'no-x']).status;
  expect([create(), create()]).toEqual([0, 2]);
  expect(fs.readFileSync(path.join(rules, 'index.ts'), 'utf8')).toBe(
    "export { default as 'no-x' } from './no-x/rule';\n",
  );
  const { status, stdout } = run(REPOSITORY, [TSX, path.join(rules, 'no-x/rule.test.ts')]);
  expect(stdout).toContain('pass 4\n');
  expect(status).toBe(0);
});
