import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from './manifest';

const RULES = path.join(REPOSITORY, 'packages/eslint-plugin/src/rules');

/** Ships each rule's page as `<name>.md`, for `veritype explain`. */
export function copyRulePages(target: string): void {
  fs.mkdirSync(target, { recursive: true });
  for (const name of fs.readdirSync(RULES)) {
    const page = path.join(RULES, name, 'README.md');
    if (fs.existsSync(page)) fs.copyFileSync(page, path.join(target, `${name}.md`));
  }
}
