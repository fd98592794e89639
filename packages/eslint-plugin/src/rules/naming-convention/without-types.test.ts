import * as parser from '@veritype/parser';
import { Linter } from 'eslint';

import rule from './rule';

/** Lints with a rule context in which any request for types throws. */
function lint(entry: object) {
  const subject = {
    meta: rule.meta,
    create: (context: object) =>
      rule.create(
        Object.create(context, {
          // Only opening the types reads it.
          cwd: {
            get() {
              throw new Error('Asked for types');
            },
          },
        }) as never,
      ),
  };
  return new Linter().verify('let open_door = true;', {
    plugins: { subject: { rules: { rule: subject } } as never },
    languageOptions: { parser: parser as never },
    rules: { 'subject/rule': ['error', { format: ['camelCase'], ...entry }] },
  });
}

it('asks for types only when an entry with `types` could apply', () => {
  expect(lint({ selector: 'variable', modifiers: ['unused'] })).toHaveLength(1);
  expect(lint({ selector: 'parameter', types: ['boolean'] })).toEqual([]);
  expect(() => lint({ selector: 'variable', types: ['boolean'] })).toThrow('Asked for types');
});

it('names the option whose regular expression is invalid', () => {
  expect(() => lint({ selector: 'variable', filter: '(' })).toThrow(
    'The option `filter` of naming-convention must be a regular expression',
  );
});
