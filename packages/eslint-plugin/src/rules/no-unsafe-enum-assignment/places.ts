import {
  isArrayOrTuple,
  possibleTypes,
  primitiveOf,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf, valueBranchesOf } from '@veritype/type-utils/syntax';

/** The branches of a value that can imitate an enum. Literals are checked part by part instead. */
export function branchesToCheck(value: TSESTree.Node): TSESTree.Node[] {
  return valueBranchesOf(value).filter((branch) => {
    switch (branch.type) {
      case AST_NODE_TYPES.ArrayExpression:
      case AST_NODE_TYPES.ArrowFunctionExpression:
      case AST_NODE_TYPES.ClassExpression:
      case AST_NODE_TYPES.FunctionExpression:
      case AST_NODE_TYPES.JSXElement:
      case AST_NODE_TYPES.JSXEmptyExpression:
      case AST_NODE_TYPES.JSXFragment:
      case AST_NODE_TYPES.ObjectExpression:
        return false;
      case AST_NODE_TYPES.Literal:
        return typeof branch.value === 'number' || typeof branch.value === 'string';
      case AST_NODE_TYPES.TSAsExpression:
        return !isConstAssertionOfLiteral(branch);
      default:
        return true;
    }
  });
}

function isConstAssertionOfLiteral({
  expression,
  typeAnnotation,
}: TSESTree.TSAsExpression): boolean {
  return (
    (expression.type === AST_NODE_TYPES.ArrayExpression ||
      expression.type === AST_NODE_TYPES.ObjectExpression) &&
    typeAnnotation.type === AST_NODE_TYPES.TSTypeReference &&
    typeAnnotation.typeName.type === AST_NODE_TYPES.Identifier &&
    typeAnnotation.typeName.name === 'const'
  );
}

/** A field's annotation, or else the types of the fields that it overrides or implements. */
export function expectedFieldTypes(
  types: Types,
  field: TSESTree.AccessorProperty | TSESTree.PropertyDefinition,
): (Type | undefined)[] {
  if (field.typeAnnotation) return [types.typeOf(field.typeAnnotation)];
  const key = staticKeyOf(field);
  const { superClass, implements: interfaces } = field.parent.parent;
  if (key === undefined) return [];
  const base = superClass ? types.typeOf(superClass) : undefined;
  const ancestors = field.static
    ? [base]
    : [base?.constructSignatures[0]?.returnType, ...interfaces.map((each) => types.typeOf(each))];
  return ancestors.map((ancestor) => ancestor?.property(key)?.type);
}

/** The enum by which an object is keyed, where it is indexed by a number. */
export function enumKeyOf(types: Types, access: TSESTree.MemberExpression): Type | undefined {
  const key = types.typeOf(access.property);
  if (key.isEnum || !possibleTypes(key).every((each) => primitiveOf(each) === 'number')) {
    return undefined;
  }
  const holder = types.typeOf(access.object).upperBound.nonNullable;
  if (isArrayOrTuple(holder)) return undefined;
  if (holder.mapped) return holder.mapped.keys;
  const property = key.value === undefined ? undefined : holder.property(String(key.value));
  const name = property?.declarations[0]?.child('name');
  return name?.kind === 'ComputedPropertyName' ? name.child('expression')?.type : undefined;
}
