import fs from 'node:fs';
import path from 'node:path';

import { rules } from '../src';

const RULES_FOLDER = path.join(__dirname, '../src/rules');

it('lists every rule folder in the index, once', () => {
  const folders = fs.readdirSync(RULES_FOLDER).filter((name) => name !== 'index.ts');
  expect(Object.keys(rules).sort()).toEqual(folders.sort());
});

describe.each(Object.entries(rules))('%s', (name, rule) => {
  it('is named after its folder', () => {
    expect(rule.meta.docs?.url).toMatch(new RegExp(`/${name}(/README\\.md)?$`));
  });

  it('describes itself in one line', () => {
    expect(rule.meta.docs?.description).toMatch(/^(Disallow|Enforce|Require) .*[^.]$/);
  });

  it('writes its messages as sentences', () => {
    for (const message of Object.values(rule.meta.messages)) {
      expect(message).toMatch(/^([A-Z`]|\{\{)[^\n]*([.?]|\}\})$/);
    }
  });
});
