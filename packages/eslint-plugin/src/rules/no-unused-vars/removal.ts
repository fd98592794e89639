import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { hasCommentsInRange, isModuleSyntax } from '@veritype/type-utils/syntax';

export interface Removal {
  readonly isImport: boolean;
  /** The import that goes as a whole, if one does. */
  readonly statement?: TSESTree.Node;
  readonly fix: TSESLint.ReportFixFunction;
}

/**
 * How to remove a declaration that has no effect at run time.
 *
 * @param unused The declaring nodes of everything that is reported in the file.
 */
export function removalOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  unused: ReadonlySet<TSESTree.Node>,
): Removal | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.ImportDefaultSpecifier:
    case AST_NODE_TYPES.ImportNamespaceSpecifier:
    case AST_NODE_TYPES.ImportSpecifier: {
      const declaration = node.parent as TSESTree.ImportDeclaration;
      return declaration.specifiers.every((each) => unused.has(each))
        ? {
            isImport: true,
            statement: declaration,
            fix: removeImport(sourceCode, declaration, unused),
          }
        : { isImport: true, fix: removeSpecifier(sourceCode, node, declaration, unused) };
    }
    case AST_NODE_TYPES.TSImportEqualsDeclaration:
      return { isImport: true, statement: node, fix: removeImport(sourceCode, node, unused) };
    case AST_NODE_TYPES.TSInterfaceDeclaration:
    case AST_NODE_TYPES.TSTypeAliasDeclaration:
      return { isImport: false, fix: (fixer) => removeStatement(fixer, sourceCode, node) };
    default:
      return undefined;
  }
}

function removeImport(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  unused: ReadonlySet<TSESTree.Node>,
): TSESLint.ReportFixFunction {
  const goes = (statement: TSESTree.Node): boolean =>
    statement.type === AST_NODE_TYPES.ImportDeclaration
      ? statement.specifiers.length > 0 && statement.specifiers.every((each) => unused.has(each))
      : unused.has(statement);
  return (fixer) => {
    const { body } = sourceCode.ast;
    const keepsFileAModule =
      body.find(isModuleSyntax) === node &&
      body.every((each) => !isModuleSyntax(each) || goes(each)) &&
      !body.every(goes);
    const comments = commentsIn(sourceCode, node.range);
    if (keepsFileAModule) return fixer.replaceText(node, `${comments}export {};`);
    return removeStatement(fixer, sourceCode, node, comments);
  };
}

function removeStatement(
  fixer: TSESLint.RuleFixer,
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  kept = '',
): TSESLint.RuleFix {
  const [start, end] = node.range;
  // Without semicolons, the statements on either side could run together.
  const previous = sourceCode.getTokenBefore(node)?.value ?? ';';
  const next = sourceCode.getTokenAfter(node)?.value ?? '';
  if (!';{'.includes(previous) && /^[([`+\-/<]/.test(next))
    return fixer.replaceText(node, `${kept};`);

  const lineStart = start - node.loc.start.column;
  const restOfLine = /[ \t]*(\r?\n|$)?/y;
  restOfLine.lastIndex = end;
  const [space = '', lineEnd] = restOfLine.exec(sourceCode.text) ?? [];
  if (sourceCode.text.slice(lineStart, start).trim() !== '') return fixer.replaceText(node, kept);
  return fixer.replaceTextRange(
    [lineEnd === undefined ? start : lineStart, end + space.length],
    kept,
  );
}

function removeSpecifier(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.ImportClause,
  { specifiers }: TSESTree.ImportDeclaration,
  unused: ReadonlySet<TSESTree.Node>,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    // Neighbours go together: fixes that touch would take a pass of `--fix` each.
    const index = specifiers.indexOf(node);
    const stays = (each: TSESTree.Node): boolean => !unused.has(each) || each.type !== node.type;
    const before = specifiers.findLast((each, at) => at < index && stays(each));
    const after = specifiers.find((each, at) => at > index && stays(each));
    const range = rangeBetween(sourceCode, node, specifiers, before, after);
    return fixer.replaceTextRange(range, commentsIn(sourceCode, range));
  };
}

/** The text to cut so that the specifiers `before` and `after` become neighbours. */
function rangeBetween(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.ImportClause,
  specifiers: readonly TSESTree.ImportClause[],
  before: TSESTree.ImportClause | undefined,
  after: TSESTree.ImportClause | undefined,
): TSESTree.Range {
  if (node.type === AST_NODE_TYPES.ImportDefaultSpecifier) {
    return [node.range[0], (sourceCode.getTokenAfter(node, { skip: 1 }) ?? node).range[0]];
  }
  if (after) {
    const first = specifiers[before ? specifiers.indexOf(before) + 1 : 0] ?? node;
    return [first.range[0], after.range[0]];
  }
  const last = specifiers.at(-1) ?? node;
  const emptiesBraces =
    node.type === AST_NODE_TYPES.ImportSpecifier && before?.type !== AST_NODE_TYPES.ImportSpecifier;
  const end = emptiesBraces ? sourceCode.getTokenAfter(last, ASTUtils.isClosingBraceToken) : last;
  return [(before ?? node).range[1], (end ?? last).range[1]];
}

/** The comments in a range, as text that can stand in its place. */
function commentsIn(sourceCode: Readonly<TSESLint.SourceCode>, range: TSESTree.Range): string {
  if (!hasCommentsInRange(sourceCode, range)) return '';
  return sourceCode
    .getAllComments()
    .filter((comment) => range[0] <= comment.range[0] && comment.range[1] <= range[1])
    .map(
      (comment) =>
        sourceCode.text.slice(...comment.range) +
        (comment.type === AST_TOKEN_TYPES.Line ? '\n' : ' '),
    )
    .join('');
}
