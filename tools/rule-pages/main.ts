// `npm run rule-pages` rewrites the list of options on each rule's page.
import fs from 'node:fs';

import { rules } from '@veritype/eslint-plugin';

import { withOptionList } from './option-list';

for (const [name, rule] of Object.entries(rules)) {
  const file = `packages/eslint-plugin/src/rules/${name}/README.md`;
  const page = fs.readFileSync(file, 'utf8');
  const written = withOptionList(page, rule);
  if (written === page) continue;
  fs.writeFileSync(file, written);
  console.log(file);
}
