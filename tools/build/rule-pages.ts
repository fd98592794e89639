import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from './manifest';

const RULES = path.join(REPOSITORY, 'packages/eslint-plugin/src/rules');
/** The pages link to it. */
const SPECIFIERS = 'type-specifiers.md';

/** Ships each rule's page as `<name>.md`, for `veritype explain` and for links in editors. */
export function copyRulePages(target: string): void {
  fs.mkdirSync(target, { recursive: true });
  fs.copyFileSync(path.join(REPOSITORY, 'docs', SPECIFIERS), path.join(target, SPECIFIERS));
  for (const name of fs.readdirSync(RULES)) {
    const page = path.join(RULES, name, 'README.md');
    if (!fs.existsSync(page)) continue;
    const text = fs
      .readFileSync(page, 'utf8')
      .replaceAll('../../../../../docs/', './')
      .replace(/\]\(\.\.\/([\w-]+)(?:\/README\.md)?/g, '](./$1.md');
    fs.writeFileSync(path.join(target, `${name}.md`), text);
  }
}
