import path from 'node:path';

import * as converter from '@typescript-eslint/parser';
import * as parser from '@veritype/parser';
import { AST_NODE_TYPES, type TSESLint } from '@veritype/type-utils/eslint';
import { Linter, type Rule } from 'eslint';

import { JAVASCRIPT, JSX, TYPESCRIPT } from '../../parser/test/samples';
import { presentListeners } from '../src/present-listeners';

/** Lints with a listener for each selector, and tells which were kept and which were called. */
function listen(code: string, selectors: readonly string[], usedParser: Linter.Parser) {
  const calls: string[] = [];
  let kept: string[] = [];
  const all = Object.fromEntries(selectors.map((name) => [name, () => void calls.push(name)]));
  const rule: Rule.RuleModule = {
    create({ sourceCode }) {
      const listeners = presentListeners(all, sourceCode as unknown as TSESLint.SourceCode);
      kept = Object.keys(listeners);
      return listeners as Rule.RuleListener;
    },
  };
  const config: Linter.Config = {
    files: ['**/*.tsx'],
    languageOptions: { parser: usedParser },
    plugins: { test: { rules: { listen: rule } } },
    rules: { 'test/listen': 'error' },
  };
  new Linter({ cwd: __dirname }).verify(code, config, path.join(__dirname, 'unsaved.tsx'));
  return { calls, kept };
}

const ABSENT = ['ClassBody', 'ClassBody:exit'];
const OTHERS = ['Literal', 'Program:exit', 'onCodePathStart', 'ClassBody, Literal', ':function'];

it('drops only the listeners for one type of node that the file lacks', () => {
  expect(listen('1;', [...ABSENT, ...OTHERS], parser).kept).toEqual(OTHERS);
});

it('keeps every listener under another parser', () => {
  expect(listen('1;', ABSENT, converter).kept).toEqual(ABSENT);
});

it('loses no call, whatever the syntax', () => {
  const types = Object.values(AST_NODE_TYPES);
  const samples = [...JAVASCRIPT, ...JSX, ...TYPESCRIPT];
  const callsUnder = (usedParser: Linter.Parser) =>
    samples.map((code) => listen(code, types, usedParser).calls);
  const calls = callsUnder(parser);
  expect(calls).toEqual(callsUnder(converter));
  expect(new Set(calls.flat()).size).toBeGreaterThan(types.length * 0.8);
});
