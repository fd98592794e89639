import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { hasCommentsInRange, indentationOf, lineBreakOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Fix = TSESLint.ReportFixFunction | null;

export function writeAsInterface(
  sourceCode: SourceCode,
  node: TSESTree.TSTypeAliasDeclaration,
): Fix {
  const { id, typeParameters, typeAnnotation: body } = node;
  const keyword = sourceCode.getTokenBefore(id);
  const head: TSESTree.Range = [(typeParameters ?? id).range[1], body.range[0]];
  const tail: TSESTree.Range = [body.range[1], node.range[1]];
  if (!keyword || [head, tail].some((each) => hasCommentsInRange(sourceCode, each))) return null;
  // Without semicolons, the one in `;[a, b] = pair` on a later line ends this declaration.
  const keepsTail = /^\s*\n\s*;$/.test(sourceCode.text.slice(...tail));
  return (fixer) => [
    fixer.replaceText(keyword, 'interface'),
    fixer.replaceTextRange(head, ' '),
    ...(keepsTail ? [] : [fixer.removeRange(tail)]),
  ];
}

export function writeAsAlias(sourceCode: SourceCode, node: TSESTree.TSInterfaceDeclaration): Fix {
  const { id, typeParameters, body, parent, extends: bases } = node;
  const keyword = sourceCode.getTokenBefore(id);
  const head: TSESTree.Range = [(typeParameters ?? id).range[1], body.range[0]];
  const isDefault = parent.type === AST_NODE_TYPES.ExportDefaultDeclaration;
  const start = (isDefault ? parent : keyword)?.range[0];
  if (!keyword || start === undefined) return null;
  const opening: TSESTree.Range = [start, keyword.range[1]];
  if ([opening, head].some((each) => hasCommentsInRange(sourceCode, each))) return null;
  if (bases.length > 0 && !canBeIntersection(sourceCode, node)) return null;

  let tail = bases.map((base) => ` & ${sourceCode.getText(base)}`).join('');
  if (isDefault) {
    tail += `${lineBreakOf(sourceCode)}${indentationOf(sourceCode, parent)}export type { ${id.name} as default }`;
  }
  const next = sourceCode.getTokenAfter(node);
  if (next?.loc.start.line === node.loc.end.line && !';}'.includes(next.value)) tail += ';';
  return (fixer) => [
    fixer.replaceTextRange(opening, 'type'),
    fixer.replaceTextRange(head, ' = '),
    fixer.insertTextAfter(body, tail),
  ];
}

/** An intersection takes no `in` or `out`, and may not be made from itself. */
function canBeIntersection(sourceCode: SourceCode, node: TSESTree.TSInterfaceDeclaration): boolean {
  return (
    !node.typeParameters?.params.some((each) => each.in || each.out) &&
    !node.extends.some((base) =>
      sourceCode.getTokens(base).some(({ value }) => value === node.id.name),
    )
  );
}
