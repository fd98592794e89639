// `npm run create-rule NAME` adds a rule to the plugin, as `veritype create-rule` does to a project.
import fs from 'node:fs';
import path from 'node:path';

import { describeError } from '../packages/cli/src/command-error';
import { ruleNameIn, writeNewFiles } from '../packages/cli/src/create-rule/scaffold';
import {
  type Dialect,
  pageTemplate,
  ruleTemplate,
  testTemplate,
} from '../packages/cli/src/create-rule/templates';

const RULES = path.resolve('packages/eslint-plugin/src/rules');

const DIALECT: Dialect = {
  imports: `import { getTypes, isIdenticalTo, lookUpGlobalType } from '@veritype/type-utils';

import { createRule } from '../../create-rule';`,
  creator: 'createRule',
  isBuiltIn: true,
};

try {
  const name = ruleNameIn(process.argv.slice(2));
  const written = writeNewFiles(path.join(RULES, name), {
    'rule.ts': ruleTemplate(name, DIALECT),
    'rule.test.ts': testTemplate(name, { tester: '@veritype/rule-tester', rule: './rule' }),
    'README.md': pageTemplate(name),
  });
  const entry = `export { default as '${name}' } from './${name}/rule';\n`;
  fs.appendFileSync(path.join(RULES, 'index.ts'), entry);
  console.log([...written, `Test it: npx jest ${name}`].join('\n'));
} catch (error) {
  console.error(describeError(error));
  process.exitCode = 2;
}
