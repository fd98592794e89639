import { AST_NODE_TYPES, ASTUtils, type TSESLint } from '@typescript-eslint/utils';

import { forEachNode } from './traverse';

type Variable = TSESLint.Scope.Variable;
type Reference = TSESLint.Scope.Reference;

/**
 * Whether a reference is the one that the parser adds for the JSX factory, at the name where that
 * is declared.
 *
 * @example
 * const written = variable.references.filter((each) => !isImpliedByJsx(each));
 */
export function isImpliedByJsx(reference: Reference): boolean {
  return reference.isRead() && reference.identifier === reference.resolved?.identifiers[0];
}

/**
 * * Gives a test of whether the file's markup compiles to calls of a variable. The parser knows the
 * factories of the tsconfig; comments such as `@jsx h` override those.
 *
 * @example
 * const isFactory = jsxFactoryTest(sourceCode);
 * if (isFactory(variable)) return;
 */
export function jsxFactoryTest(
  sourceCode: Readonly<TSESLint.SourceCode>,
): (variable: Variable) => boolean {
  const pragmas = pragmasOf(sourceCode);
  const isConfigured = (variable: Variable): boolean => variable.references.some(isImpliedByJsx);
  if (pragmas.size === 0) return isConfigured;

  const runtime = pragmas.get('jsxruntime');
  const isAutomatic =
    runtime === 'automatic' || (runtime !== 'classic' && pragmas.has('jsximportsource'));
  const fallback = runtime === 'classic' ? 'React' : undefined;
  const named = new Set<Variable | null>();
  const kindsLeftToConfig = new Set<string>();

  forEachNode(sourceCode, sourceCode.ast, (node) => {
    if (node.type !== AST_NODE_TYPES.JSXElement && node.type !== AST_NODE_TYPES.JSXFragment) return;
    for (const kind of node.type === AST_NODE_TYPES.JSXFragment ? ['jsx', 'jsxfrag'] : ['jsx']) {
      if (!pragmas.has(kind) && !isAutomatic) kindsLeftToConfig.add(kind);
      const name = pragmas.get(kind) ?? fallback;
      if (name !== undefined) named.add(ASTUtils.findVariable(sourceCode.getScope(node), name));
    }
  });
  return (variable) =>
    named.has(variable) || (kindsLeftToConfig.size > 0 && isConfigured(variable));
}

/** The first name in the argument of each JSX pragma: `preact`, for `@jsx preact.h`. */
function pragmasOf(sourceCode: Readonly<TSESLint.SourceCode>): Map<string, string> {
  const pragmas = new Map<string, string>();
  if (!/@jsx/i.test(sourceCode.text)) return pragmas;
  for (const { value } of sourceCode.getAllComments()) {
    for (const [, kind = '', name = ''] of value.matchAll(/^[\s*]*@(jsx\w*)[ \t]+([^\s.*]+)/gim)) {
      if (!pragmas.has(kind.toLowerCase())) pragmas.set(kind.toLowerCase(), name);
    }
  }
  return pragmas;
}
