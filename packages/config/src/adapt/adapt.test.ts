import { ESLint, type Linter } from 'eslint';
import peer from 'typescript-eslint';

import { adapt, type AnyConfig, parser } from '..';

async function resolved(config: AnyConfig, file: string) {
  const overrideConfig = adapt(config, { onMissing: () => undefined });
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
  return (await eslint.calculateConfigForFile(file)) as unknown as {
    rules: Record<string, unknown[]>;
    plugins: object;
    languageOptions: { parser: unknown };
  };
}

const shared: Linter.Config = {
  rules: {
    'no-unused-vars': ['warn', { args: 'none' }],
    'no-throw-literal': 'error',
    'no-undef': 'error',
    eqeqeq: 'error',
  },
};

it('swaps core rules in TypeScript files, with their severity and options', async () => {
  const { rules, languageOptions } = await resolved(shared, 'a.ts');
  expect(rules['@veritype/no-unused-vars']).toMatchObject([1, { args: 'none' }]);
  expect(rules['@veritype/only-throw-error']?.[0]).toBe(2);
  expect(
    ['no-unused-vars', 'no-throw-literal', 'no-undef', 'eqeqeq'].map((id) => rules[id]?.[0]),
  ).toEqual([0, 0, 0, 2]);
  expect(languageOptions.parser).toBe(parser);
});

it("respells the options that ESLint's rules spell differently", async () => {
  const { rules } = await resolved(
    {
      rules: {
        'max-params': ['error', 4],
        'no-empty-function': ['error', { allow: ['getters', 'privateConstructors'] }],
        'class-methods-use-this': ['error', { ignoreClassesWithImplements: 'all' }],
      },
    },
    'a.ts',
  );
  expect(rules).toMatchObject({
    '@veritype/max-params': [2, { max: 4 }],
    '@veritype/no-empty-function': [2, { allow: ['getters', 'private-constructors'] }],
    '@veritype/class-methods-use-this': [2, { ignoreClassesThatImplementAnInterface: true }],
  });
  const counted = await resolved({ rules: { 'max-params': [2, { countThis: 'always' }] } }, 'a.ts');
  expect(counted.rules['@veritype/max-params']).toMatchObject([2, { countVoidThis: true }]);
});

it('puts no rule in the place of one that the compiler checks', async () => {
  const { rules } = await resolved({ rules: { 'no-redeclare': 'error' } }, 'a.ts');
  expect(rules['no-redeclare']?.[0]).toBe(0);
  expect(rules['@veritype/no-redeclare']).toBeUndefined();
});

it('leaves JavaScript files their rules and their parser', async () => {
  const { rules, languageOptions } = await resolved(shared, 'a.js');
  expect(Object.entries(rules).map(([id, [severity]]) => [id, severity])).toEqual([
    ['no-unused-vars', 1],
    ['no-throw-literal', 2],
    ['no-undef', 2],
    ['eqeqeq', 2],
  ]);
  expect(languageOptions.parser).not.toBe(parser);
});

it('keeps a swap to the files of its config', async () => {
  const config = [shared, { files: ['test/**'], rules: { 'no-unused-vars': 'off' as const } }];
  expect((await resolved(config, 'test/a.ts')).rules['@veritype/no-unused-vars']?.[0]).toBe(0);
  expect((await resolved(config, 'src/a.ts')).rules['@veritype/no-unused-vars']?.[0]).toBe(1);
});

it("maps typescript-eslint's settings, which a core rule's then leaves alone", async () => {
  const config = [
    peer.configs.strict as Linter.Config[],
    { rules: { 'no-unused-vars': 'off' as const } },
  ];
  const { rules, plugins } = await resolved(config, 'a.ts');
  expect(rules['@veritype/ban-ts-comment']).toMatchObject([2, { minimumDescriptionLength: 10 }]);
  expect(rules['@veritype/no-unused-vars']?.[0]).toBe(2);
  expect(Object.keys(plugins)).not.toContain('@typescript-eslint');
});

it('names the rules and presets that we lack, unless they end up off', () => {
  const onMissing = jest.fn();
  const set = (name: string, level: 0 | 2) => ({
    rules: { [`@typescript-eslint/${name}`]: level },
  });
  adapt(
    [
      { extends: ['plugin:@typescript-eslint/unheard-of'] },
      set('quotes', 0),
      [set('semi', 2), set('semi', 0)],
      [set('indent', 2), { files: ['test/**'], ...set('indent', 0) }],
      [2, 0].map((level) => ({ files: ['src/**'], ...set('brace-style', level as 0 | 2) })),
    ],
    { onMissing },
  );
  expect(onMissing.mock.calls).toEqual([
    [['plugin:@typescript-eslint/unheard-of', '@typescript-eslint/indent']],
  ]);
});

it('gives each warning once', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const config = { rules: { '@typescript-eslint/comma-dangle': 'error' } } as const;
  adapt([adapt(config), config]);
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
});

it.each([
  ['by name', '@typescript-eslint/parser', parser],
  ['as an object', peer.parser, parser],
  ['for each language', { js: 'espree', ts: peer.parser }, { js: 'espree', ts: parser }],
])("replaces the parser that Vue's is given %s", (_, given, expected) => {
  const config = { name: 'vue', languageOptions: { parserOptions: { parser: given } } };
  expect(adapt(config).find(({ name }) => name === 'vue')?.languageOptions).toEqual({
    parserOptions: { parser: expected },
  });
});

it('waits for a config that is a promise', async () => {
  expect(await adapt(Promise.resolve([shared]))).toEqual(adapt([shared]));
});

it('takes an .eslintrc object', async () => {
  const { rules } = await resolved(
    {
      parser: '@typescript-eslint/parser',
      plugins: ['@typescript-eslint'],
      extends: ['eslint:recommended', 'plugin:@typescript-eslint/recommended-type-checked'],
      overrides: [
        {
          files: ['*.ts'],
          rules: { '@typescript-eslint/no-explicit-any': 'warn', 'no-return-await': 'warn' },
        },
      ],
    },
    'a.ts',
  );
  const ids = [
    'no-debugger',
    '@veritype/no-floating-promises',
    '@veritype/no-explicit-any',
    '@veritype/return-await',
  ];
  expect(ids.map((id) => rules[id]?.[0])).toEqual([2, 2, 1, 1]);
});
