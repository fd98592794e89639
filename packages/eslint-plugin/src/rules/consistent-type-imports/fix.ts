import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';

import { NamedImports } from './named-imports';

export interface TypeImports {
  readonly declaration: TSESTree.ImportDeclaration;
  /** The specifiers that should be imported as types, and are not. */
  readonly types: ReadonlySet<TSESTree.ImportClause>;
  readonly inline: boolean;
  /** An `import type { … }` from the same module, which they can join. */
  readonly existing: TSESTree.ImportDeclaration | undefined;
}

const isNamed = (node: TSESTree.ImportClause): node is TSESTree.ImportSpecifier =>
  node.type === AST_NODE_TYPES.ImportSpecifier;
export const isInlineType = (node: TSESTree.ImportClause): boolean =>
  isNamed(node) && node.importKind === 'type';

export function importAsTypes(
  fixer: TSESLint.RuleFixer,
  sourceCode: Readonly<TSESLint.SourceCode>,
  imports: TypeImports,
): TSESLint.RuleFix[] | null {
  const { declaration, types, inline } = imports;
  const { specifiers } = declaration;
  if (inline && [...types].every(isNamed))
    return [...types].map((each) => fixer.insertTextBefore(each, 'type '));

  const keyword = sourceCode.getFirstToken(declaration);
  const hasOneClause =
    specifiers.every(isNamed) || (specifiers.length === 1 && !bracesOf(sourceCode, declaration));
  if (
    keyword &&
    hasOneClause &&
    specifiers.every((each) => types.has(each) || isInlineType(each))
  ) {
    return [
      fixer.insertTextAfter(keyword, ' type'),
      ...specifiers.filter(isInlineType).map((each) => removeTypeKeyword(fixer, sourceCode, each)),
    ];
  }
  // Such a comment covers one line, and would miss the lines that a split adds.
  const above = sourceCode.getCommentsBefore(declaration).at(-1);
  if (above && /@ts-(?:expect-error|ignore)/.test(above.value)) return null;
  return split(fixer, sourceCode, imports);
}

function split(
  fixer: TSESLint.RuleFixer,
  sourceCode: Readonly<TSESLint.SourceCode>,
  { declaration, types, inline, existing }: TypeImports,
): TSESLint.RuleFix[] {
  const textOf = (node: TSESTree.Node): string => sourceCode.getText(node);
  const braces = bracesOf(sourceCode, declaration);
  const named = declaration.specifiers.filter(isNamed);
  const unnamed = declaration.specifiers.filter((each) => !isNamed(each));
  const moved = inline ? [] : named.filter((each) => types.has(each));
  const staying = named.filter((each) => inline || !types.has(each));
  const comments = sourceCode.getCommentsInside(declaration);

  const fixes: TSESLint.RuleFix[] = [];
  const clauses = unnamed.filter((each) => types.has(each)).map((each) => `type ${textOf(each)}`);
  const lastExisting = existing?.specifiers.at(-1);
  if (braces && moved.length > 0) {
    if (lastExisting && comments.length === 0) {
      fixes.push(
        fixer.insertTextAfter(lastExisting, moved.map((each) => `, ${textOf(each)}`).join('')),
      );
    } else clauses.push(`type ${braces.print(moved)}`);
  }
  const values = unnamed.filter((each) => !types.has(each)).map(textOf);
  if (braces && staying.length > 0) {
    values.push(braces.print(staying, (each) => (types.has(each) ? 'type ' : '') + textOf(each)));
  }
  if (values.length > 0) clauses.push(values.join(', '));

  const newline = sourceCode.text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^\s*/.exec(sourceCode.lines[declaration.loc.start.line - 1] ?? '')?.[0] ?? '';
  const printed = [...unnamed, ...(braces && named.length > 0 ? [braces] : [])];
  const strayComments = comments
    .filter(
      ({ range }) =>
        !printed.some((each) => each.range[0] <= range[0] && range[1] <= each.range[1]),
    )
    .map(({ range }) => sourceCode.text.slice(...range));
  const end = sourceCode.getLastToken(declaration)?.value === ';' ? ';' : '';
  const statements = clauses.map(
    (clause) => `import ${clause} from ${textOf(declaration.source)}${end}`,
  );
  return [
    ...fixes,
    fixer.replaceText(declaration, [...strayComments, ...statements].join(newline + indent)),
  ];
}

function bracesOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  declaration: TSESTree.ImportDeclaration,
): NamedImports | undefined {
  const open = sourceCode.getFirstToken(declaration, ASTUtils.isOpeningBraceToken);
  const close = sourceCode.getFirstToken(declaration, ASTUtils.isClosingBraceToken);
  return open && close
    ? new NamedImports(sourceCode, declaration.specifiers.filter(isNamed), open, close)
    : undefined;
}

/** Removes the `type` of `import type …`, or of a specifier. */
export function removeTypeKeyword(
  fixer: TSESLint.RuleFixer,
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.ImportClause | TSESTree.ImportDeclaration,
): TSESLint.RuleFix {
  const keyword =
    sourceCode.getFirstToken(node, {
      skip: node.type === AST_NODE_TYPES.ImportDeclaration ? 1 : 0,
    }) ?? node;
  const next = sourceCode.getTokenAfter(keyword, { includeComments: true }) ?? keyword;
  return fixer.removeRange([keyword.range[0], next.range[0]]);
}
