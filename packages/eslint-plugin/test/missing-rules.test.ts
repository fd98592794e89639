import fs from 'node:fs';
import path from 'node:path';

import { rules } from '../src';
import { peerRules } from './peer';

it("lists in the docs exactly those of typescript-eslint's rules that we lack", () => {
  const page = fs.readFileSync(
    path.join(__dirname, '../../../docs/moving-from-typescript-eslint.md'),
    'utf8',
  );
  const listed = [...page.slice(page.indexOf('### Stylistic')).matchAll(/`(.+?)`/g)].map(
    ([, name]) => name,
  );
  expect(listed.sort()).toEqual(
    Object.keys(peerRules)
      .filter((name) => !(name in rules))
      .sort(),
  );
});
