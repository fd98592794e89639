import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { hasCommentsInRange } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Types that need parentheses inside another type's operator. */
const LOOSE_TYPES = new Set([
  AST_NODE_TYPES.TSConditionalType,
  AST_NODE_TYPES.TSConstructorType,
  AST_NODE_TYPES.TSFunctionType,
  AST_NODE_TYPES.TSIntersectionType,
  AST_NODE_TYPES.TSTypeOperator,
  AST_NODE_TYPES.TSUnionType,
]);

/** The constraint, unless it is `any`, which means `unknown` there. */
export function usefulConstraintOf({
  constraint,
}: TSESTree.TSTypeParameter): TSESTree.TypeNode | undefined {
  return constraint?.type === AST_NODE_TYPES.TSAnyKeyword ? undefined : constraint;
}

/** Removes a type parameter, and writes its constraint wherever it was used. */
export function inlineConstraint(
  sourceCode: SourceCode,
  list: TSESTree.TSTypeParameterDeclaration,
  parameter: TSESTree.TSTypeParameter,
  references: readonly TSESTree.Node[],
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const range = rangeToRemove(list, parameter);
    const isRecursive = references.some(
      (each) => range[0] <= each.range[0] && each.range[1] <= range[1],
    );
    if (isRecursive || hasCommentsInRange(sourceCode, range)) return null;
    const constraint = usefulConstraintOf(parameter);
    const text = constraint ? sourceCode.getText(constraint) : 'unknown';
    return [
      fixer.removeRange(range),
      ...references.map((reference) =>
        fixer.replaceText(
          reference,
          constraint && needsParentheses(constraint, reference.parent) ? `(${text})` : text,
        ),
      ),
    ];
  };
}

function rangeToRemove(
  { params, range }: TSESTree.TSTypeParameterDeclaration,
  parameter: TSESTree.TSTypeParameter,
): TSESTree.Range {
  const index = params.indexOf(parameter);
  const [previous, next] = [params[index - 1], params[index + 1]];
  if (next) return [parameter.range[0], next.range[0]];
  return previous ? [previous.range[1], parameter.range[1]] : range;
}

function needsParentheses(constraint: TSESTree.TypeNode, use: TSESTree.Node | undefined): boolean {
  const outer = use?.parent;
  if (!outer || !LOOSE_TYPES.has(constraint.type)) return false;
  switch (outer.type) {
    case AST_NODE_TYPES.TSUnionType:
    case AST_NODE_TYPES.TSIntersectionType:
      return outer.type !== constraint.type;
    case AST_NODE_TYPES.TSIndexedAccessType:
      return outer.objectType === use;
    case AST_NODE_TYPES.TSArrayType:
    case AST_NODE_TYPES.TSConditionalType:
    case AST_NODE_TYPES.TSOptionalType:
    case AST_NODE_TYPES.TSTypeOperator:
      return true;
    default:
      return false;
  }
}
