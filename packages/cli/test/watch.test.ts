import fs from 'node:fs';

import { ONE_FINDING, Project } from './project';
import { watching } from './watching';

const config = (rules: string) => `import veritype from 'veritype';
  export default [...veritype.configs.recommendedTypeChecked.map((each) => ({ ...each, rules: {} })), { rules: ${rules} }];`;
const HOLE = '@veritype/no-array-delete';

test('--watch follows edits, new and deleted files and the config, and outlives a broken one', async () => {
  const project = new Project({
    'eslint.config.mjs': config(`{ '${HOLE}': 2 }`),
    'src/lib.ts': 'export const items: Record<number, number> = {};',
    'src/user.ts': "import { items } from './lib';\ndelete items[0];",
  });
  await watching(project, [], async ({ untilFound, untilNote }) => {
    await untilFound();
    project.write({ 'src/lib.ts': 'export const items = [1];' });
    await untilFound(`src/user.ts:2 ${HOLE}`);
    project.write({ 'src/deep/new.ts': ONE_FINDING });
    await untilFound(`src/deep/new.ts:2 ${HOLE}`, `src/user.ts:2 ${HOLE}`);
    fs.rmSync(project.path('src/lib.ts'));
    await untilFound(`src/deep/new.ts:2 ${HOLE}`);
    project.write({ 'eslint.config.mjs': 'export default [' });
    await untilNote('syntax error');
    project.write({ 'eslint.config.mjs': config("{ 'no-restricted-imports': [2, './lib'] }") });
    await untilFound('src/user.ts:1 no-restricted-imports');
  });
});
