import { inspect } from 'node:util';

import { parseForESLint } from '@typescript-eslint/parser';
import type { TSESLint } from '@typescript-eslint/utils';

import { scopesOf, treeFromOxc } from '../../packages/parser/src/oxc/parse-with-oxc';
import type { ParseResult } from '../../packages/parser/src/parse-result';
import { outlineOfScopes } from './scopes';

/** `declined` leaves the file to the converter, which is always safe. */
export type Comparison = 'declined' | 'same' | { difference: string };

export type Parse = (code: string, options: TSESLint.ParserOptions) => ParseResult;

/**
 * Parses a text with oxc and with the converter, and compares tree, tokens, comments and scopes.
 *
 * @param built The published parser, whose scopes count if it is given: the build rewrites them.
 */
export function compareParsers(
  code: string,
  filePath: string,
  more: TSESLint.ParserOptions = {},
  built?: Parse,
): Comparison {
  const options = { filePath, sourceType: 'module' as const, lib: [], ...more };
  const ours = treeFromOxc(code, options);
  if (!ours) return 'declined';
  let theirs: ParseResult;
  try {
    theirs = parseForESLint(code, options) as ParseResult;
  } catch (error) {
    return { difference: `only the converter rejects it: ${(error as Error).message}` };
  }
  const { scopes } = built?.(code, options).scopeManager ?? scopesOf(ours.ast, options);
  const difference =
    firstDifference(ours.ast, theirs.ast) ??
    firstDifference(outlineOfScopes(scopes), outlineOfScopes(theirs.scopeManager.scopes));
  return difference === undefined ? 'same' : { difference };
}

/** Stricter than deep equality: `undefined` is not absence, and hidden properties count. */
export function firstDifference(ours: unknown, theirs: unknown): string | undefined {
  if (!isObject(ours) || !isObject(theirs)) {
    return Object.is(ours, theirs) ? undefined : ` is ${show(ours)}, not ${show(theirs)}`;
  }
  if (ours instanceof RegExp) return firstDifference(show(ours), show(theirs));
  const keys = Object.getOwnPropertyNames(theirs);
  const extra = Object.getOwnPropertyNames(ours).find((key) => !Object.hasOwn(theirs, key));
  if (extra !== undefined) return `${label(theirs)}.${extra} is extra`;
  for (const key of keys) {
    const difference = propertyDifference(ours, theirs, key);
    if (difference !== undefined) return `${label(theirs)}.${key}${difference}`;
  }
  return undefined;
}

type Properties = Record<string, unknown>;

function propertyDifference(ours: Properties, theirs: Properties, key: string): string | undefined {
  if (!Object.hasOwn(ours, key)) return ` is missing: ${show(theirs[key])}`;
  if (isEnumerable(ours, key) !== isEnumerable(theirs, key)) return ' differs in being enumerable';
  return firstDifference(ours[key], withoutWarnings(theirs, key));
}

/** Reading one of the converter's deprecated properties prints a warning. */
function withoutWarnings(node: Properties, key: string): unknown {
  if (isEnumerable(node, key) || Array.isArray(node)) return node[key];
  const { noDeprecation } = process;
  process.noDeprecation = true;
  const value = node[key];
  process.noDeprecation = noDeprecation;
  return value;
}

function isEnumerable(value: object, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}

function label({ type }: Properties): string {
  return typeof type === 'string' ? `<${type}>` : '';
}

function show(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity });
}
