import type { TSESLint } from '@typescript-eslint/utils';

import { parserHandoffOf } from './parser-handoff';

type HostContext = Pick<
  TSESLint.RuleContext<string, readonly unknown[]>,
  'languageOptions' | 'sourceCode'
>;

/** oxlint has no parser options, so a rule that asks for types there is all the request we get. */
export function isOxlint(context: Partial<HostContext>): boolean {
  if (!context.sourceCode || parserHandoffOf(context.sourceCode)) return false;
  return (context.languageOptions?.parser as { name?: string } | undefined)?.name === 'oxlint';
}

const normalized = new WeakSet();

/**
 * Under oxlint, makes the file's tree what the `TSESTree` types say it is: an absent annotation or
 * modifier becomes `undefined`, where oxlint has `null`. Under ESLint it does nothing. `getTypes`
 * calls it, so only a rule without types needs to.
 *
 * @example
 * function create(context: TypedContext): TSESLint.RuleListener {
 *   normalizeTree(context);
 *   return { FunctionDeclaration: (node) => console.log(node.returnType === undefined) };
 * }
 */
export function normalizeTree(context: HostContext): void {
  if (!isOxlint(context)) return;
  const { ast, visitorKeys } = context.sourceCode;
  if (normalized.has(ast)) return;
  normalized.add(ast);
  const pending: unknown[] = [ast];
  while (pending.length > 0) {
    const node = pending.pop() as (Record<string, unknown> & { type: string }) | null | undefined;
    if (!node) continue;
    for (const key of Object.keys(node)) {
      if (node[key] === null && isUndefinedWhenAbsent(node.type, key)) node[key] = undefined;
    }
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [node[key]].flat()) pending.push(child);
    }
  }
}

/** Oxc gives `null` for whatever is absent. The converter mostly does so only where ESTree says. */
export function isUndefinedWhenAbsent(type: string, property: string): boolean {
  switch (property) {
    case 'accessibility':
    case 'constraint':
    case 'default':
    case 'directive':
    case 'initializer':
    case 'readonly':
    case 'returnType':
    case 'superTypeArguments':
    case 'typeParameters':
      return true;
    case 'typeAnnotation':
      return type !== 'TSTypePredicate';
    case 'typeArguments':
      return type !== 'TSImportType';
    case 'body':
      return type === 'TSDeclareFunction' || type === 'TSModuleDeclaration';
    case 'value':
      return type === 'RestElement';
    default:
      return false;
  }
}
