import * as parser from '@veritype/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';

import { rules } from '../src';

const use = fc.constantFrom('type', 'value', 'none');
const gap = fc.constantFrom('', ' ', '\n  ', ' /* # */ ', ' // #\n');
const imports = fc.record({
  main: fc.option(use),
  named: fc.array(use, { minLength: 1, maxLength: 5 }),
  gaps: fc.infiniteStream(gap),
  trailingComma: fc.boolean(),
});

/** A file with one import, laid out at random, whose names say how they are used. */
const files = imports.map(({ main, named, gaps, trailingComma }) => {
  const next = () => gaps.next().value as string;
  const names = named.map((each, index) => `${each}${String(index)}`);
  const braces = `{${names.map((name) => next() + name + next()).join(',')}${trailingComma ? `,${next()}` : ''}}`;
  const clause = main ? `${main}Main${next()},${next()}${braces}` : braces;
  const all = main ? [`${main}Main`, ...names] : names;
  const uses = all.map((name) => {
    if (name.startsWith('type')) return `export let of_${name}: ${name};`;
    return name.startsWith('value') ? `${name}();` : '';
  });
  let count = 0;
  const code = `import ${next()}${clause}${next()} from 'lib';\n${uses.join('\n')}`;
  return { names: all, code: code.replaceAll('#', () => `note${String(count++)}`) };
});

const notesIn = (code: string) => (code.match(/note\d+/g) ?? []).sort();

/** Fixes the code, checks that this settles and keeps the comments, and lists what it then imports. */
function importsAfterFix(code: string, name: string, options: object): string[] {
  const linter = new Linter();
  const { output, messages } = linter.verifyAndFix(
    code,
    {
      files: ['**/*.ts'],
      plugins: { subject: { rules } as never },
      languageOptions: { parser: parser as never },
      rules: { [`subject/${name}`]: ['error', options] },
    },
    'file.ts',
  );
  expect(messages).toEqual([]);
  expect(notesIn(output)).toEqual(notesIn(code));
  return parser
    .parseForESLint(output, { sourceType: 'module' })
    .ast.body.flatMap((statement) =>
      'source' in statement && 'importKind' in statement
        ? statement.specifiers.map((each) => {
            const isType = [statement, each].some(
              (node) => 'importKind' in node && node.importKind === 'type',
            );
            return `${isType ? 'import type' : 'import'} ${each.local.name}`;
          })
        : [],
    )
    .sort();
}

const RUNS = { seed: 5, numRuns: 100 };

it.each(['separate-type-imports', 'inline-type-imports'])(
  'consistent-type-imports with %s marks the types and nothing else',
  (fixStyle) => {
    fc.assert(
      fc.property(files, ({ code, names }) => {
        expect(importsAfterFix(code, 'consistent-type-imports', { fixStyle })).toEqual(
          names
            .map((name) => `${name.startsWith('type') ? 'import type' : 'import'} ${name}`)
            .sort(),
        );
      }),
      RUNS,
    );
  },
);

it('no-unused-vars removes the unused imports and nothing else', () => {
  fc.assert(
    fc.property(files, ({ code, names }) => {
      expect(
        importsAfterFix(code, 'no-unused-vars', { enableAutofixRemoval: { imports: true } }),
      ).toEqual(
        names
          .filter((name) => !name.startsWith('none'))
          .map((name) => `import ${name}`)
          .sort(),
      );
    }),
    RUNS,
  );
});
