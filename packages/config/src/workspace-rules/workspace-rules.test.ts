import path from 'node:path';

import { Linter } from 'eslint';

import { type Files, scratchDirectory } from '../../../../tools/test/installed-project';
import { workspaceRules } from './workspace-rules';

const RULE = `{ create: (context: any) => ({ Program: (node: unknown) => context.report({ node, message: 'Found.' }) }) }`;

const pluginOf = (directory: string) => workspaceRules({ directory })[0]?.plugins?.workspace;
const namesIn = (files: Files) => Object.keys(pluginOf(scratchDirectory(files))?.rules ?? {});

it('runs a TypeScript rule once it is turned on', () => {
  const config = workspaceRules(scratchDirectory({ 'found.ts': `export default ${RULE};` }));
  expect(new Linter().verify('', config)).toEqual([]);
  expect(new Linter().verify('', [...config, { rules: { 'workspace/found': 2 } }])).toMatchObject([
    { ruleId: 'workspace/found', message: 'Found.' },
  ]);
});

it('takes each default export, and leaves tests, configs and shared code alone', () => {
  expect(
    namesIn({
      'a.ts': `import { Kind } from './shared.js'; Kind.A; export default ${RULE};`,
      'b.cjs': 'module.exports = { create: () => ({}) };',
      'c.mts': `export default ${RULE};`,
      'shared.ts': 'export enum Kind { A }',
      'a.test.ts': 'throw 1;',
      'a.md': '# a',
      'jest.config.ts': 'export default {};',
      'types.d.ts': 'declare const a: 1;',
      'fixtures/d.ts': 'throw 1;',
    }),
  ).toEqual(['a', 'b', 'c']);
});

it.each([`export const rules = { x: ${RULE} };`, `export default { rules: { x: ${RULE} } };`])(
  'lets an index list the rules: %s',
  (index) => {
    expect(namesIn({ 'index.ts': index, 'other.ts': 'throw 1;' })).toEqual(['x']);
  },
);

it('has no rules for a missing folder', () => {
  expect(pluginOf(path.join(scratchDirectory(), 'missing'))?.rules).toEqual({});
});

it('can be used twice in one config', () => {
  const directory = scratchDirectory({ 'a.ts': `export default ${RULE};` });
  expect(pluginOf(directory)).toBe(pluginOf(directory));
});

it.each([
  ['a.ts', 'export default {', /Unexpected token/],
  ['a.ts', 'throw new Error("Not today");', /Not today/],
  ['a.ts', 'import "./gone";', /Cannot find module '.\/gone'$/],
  ['a.ts', 'export default 1;', /default export is not a rule/],
  ['a.ts', `export const rule = ${RULE};`, /make `rule` its default export/],
  ['index.ts', 'export const a = 1;', /must export `rules`/],
  ['index.ts', 'export const rules = { x: {} };', /`x` is not a rule/],
])('names %s when it holds %s', (name, text, reason) => {
  const load = () => namesIn({ [name]: text });
  expect(load).toThrow(`${name}: `);
  expect(load).toThrow(reason);
});

it('refuses two rules of one name', () => {
  const rule = `export default ${RULE};`;
  expect(() => namesIn({ 'a.ts': rule, 'a.mts': rule })).toThrow('another file has the name `a`');
});
