import path from 'node:path';

import * as converter from '@typescript-eslint/parser';

import { parseForESLint, type ParseResult } from '../src';

const CODE = `
  const name = 1;
  let a: Partial<Element> = document.body as HTMLElement, b: Intl.Collator, c: typeof Symbol;
  Partial; missing; status = ''; type T = Missing;`;

function summaryOf({ scopeManager: { scopes, globalScope } }: ParseResult) {
  return {
    references: scopes.flatMap(({ references }) =>
      references.map(({ identifier, resolved }) => [
        identifier.name,
        resolved?.scope.type,
        resolved?.references.length,
      ]),
    ),
    through: globalScope?.through.map(({ identifier }) => identifier.name),
    lookups: ['name', 'Event', 'Record', 'const', 'missing'].map((name) => {
      const variable = globalScope?.set.get(name);
      return [globalScope?.set.has(name), variable?.isTypeVariable, variable?.isValueVariable];
    }),
  };
}

it.each(['module', 'script'] as const)('knows the globals of `lib` in a %s', (sourceType) => {
  const options = {
    filePath: path.join(__dirname, 'a.ts'),
    lib: ['es2020', 'dom'],
    sourceType,
  } satisfies converter.ParserOptions;
  const ours = summaryOf(parseForESLint(CODE, options));
  expect(ours).toEqual(summaryOf(converter.parseForESLint(CODE, options) as ParseResult));
  expect(ours.references).toContainEqual(['HTMLElement', 'global', 1]);
  expect(ours.through).toContain('Missing');
});
