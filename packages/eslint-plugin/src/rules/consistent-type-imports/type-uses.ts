import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  DefinitionType,
  isExportedAsType,
  isImpliedByJsx,
  isInTypeQuery,
} from '@veritype/type-utils/syntax';

/** Whether the code uses an imported name, and only in places that are erased. */
export function isUsedOnlyInTypes({ defs, references }: TSESLint.Scope.Variable): boolean {
  const written = references.filter((each) => !isImpliedByJsx(each));
  // Beside a value of the same name, the import can only be the type.
  const hasOwnValue = defs.some(
    ({ type }) => type === DefinitionType.Variable || type === DefinitionType.FunctionName,
  );
  return hasOwnValue ? written.some(isErased) : written.length > 0 && written.every(isErased);
}

function isErased({
  identifier,
  isTypeReference,
  isValueReference,
}: TSESLint.Scope.Reference): boolean {
  return (
    (isTypeReference && !isValueReference) ||
    isExportedAsType(identifier) ||
    isInTypeQuery(identifier) ||
    isKeyInType(identifier)
  );
}

/** `a` in `{ [a.b]: string }`. */
function isKeyInType(name: TSESTree.Node): boolean {
  let key = name;
  while (key.parent?.type === AST_NODE_TYPES.MemberExpression && key.parent.object === key)
    key = key.parent;
  const member = key.parent;
  return (
    (member?.type === AST_NODE_TYPES.TSPropertySignature ||
      member?.type === AST_NODE_TYPES.TSMethodSignature) &&
    member.key === key
  );
}
