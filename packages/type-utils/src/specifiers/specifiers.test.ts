import { ENGINES, inspect } from '../../test/inspect';
import { withTypes } from '../../test/with-types';
import { typeMatchesSpecifier, type TypeSpecifier, valueMatchesSomeSpecifier } from './specifiers';

const files = {
  'src/money.ts': 'export class Money {} export function pay() {}',
  'ambient.d.ts':
    "declare module 'node:test' { export function it(): void; export interface Suite {} }",
  'node_modules/web/index.d.ts': 'export interface Reply { sent: 1 }',
  'node_modules/@types/acme__log/index.d.ts': 'export interface Logger { level: 1 }',
  'packages/ui/package.json': '{ "name": "@acme/ui" }',
  'packages/ui/src/button.ts': 'export interface Button { label: 1 }',
};
const PRELUDE = `
import { type Money, pay as settle } from './src/money';
import * as test from 'node:test';
import type { Reply } from 'web';
import type { Logger } from '@acme/log';
import type { Button } from './packages/ui/src/button';
type Safe = Promise<1> & { safe: true };
`;

describe.each(ENGINES)('%s', (engine) => {
  it('matches types', () => {
    const rows: [string, TypeSpecifier, boolean][] = [
      ['Safe', 'Safe', true],
      ['Safe', { from: 'lib', name: 'Promise' }, true],
      ['string', { from: 'lib', name: 'string' }, true],
      ['URL | Date', { from: 'lib', name: ['URL', 'Date'] }, true],
      ['URL | Date', { from: 'lib', name: 'URL' }, false],
      ['Date', { from: 'file', name: 'Date' }, false],
      ['Money', { from: 'file', name: 'Money' }, true],
      ['Money', { from: 'file', name: 'Money', path: './src/money.ts' }, true],
      ['Money', { from: 'file', name: 'Money', path: 'money.ts' }, false],
      ['Money', { from: 'lib', name: 'Money' }, false],
      ['Reply', { from: 'file', name: 'Reply' }, false],
      ['Reply', { from: 'package', name: 'Reply', package: 'web' }, true],
      ['Reply', { from: 'package', name: 'Reply', package: 'we' }, false],
      ['Logger', { from: 'package', name: 'Logger', package: '@acme/log' }, true],
      ['Button', { from: 'package', name: 'Button', package: '@acme/ui' }, true],
      ['test.Suite', { from: 'package', name: 'Suite', package: 'node:test' }, true],
      ['Unresolved', 'Unresolved', false],
    ];
    const found = withTypes(
      engine,
      PRELUDE,
      rows.map(([text]) => text),
      (given, types) =>
        rows.map(([text, each], n) => [text, each, typeMatchesSpecifier(types, given[n]!, each)]),
      { files },
    );
    expect(found).toEqual(rows);
  });

  it('matches values', () => {
    const rows: [string, TypeSpecifier, boolean][] = [
      ['settle', 'settle', true],
      ['settle', { from: 'file', name: 'pay', path: 'src/money.ts' }, true],
      ['test.it', { from: 'package', name: 'it', package: 'node:test' }, true],
      ['it', { from: 'package', name: 'it', package: 'node:test' }, true],
      ['it', { from: 'package', name: 'it', package: 'web' }, false],
      ['fetch', { from: 'lib', name: 'fetch' }, true],
    ];
    const found = inspect(
      engine,
      `${PRELUDE} const { it } = test; settle; test.it; it; fetch;`,
      ({ types, find }) =>
        rows.map(([text, each]) => [
          text,
          each,
          valueMatchesSomeSpecifier(types, find(text), [each]),
        ]),
      { files },
    );
    expect(found).toEqual(rows);
  });
});
