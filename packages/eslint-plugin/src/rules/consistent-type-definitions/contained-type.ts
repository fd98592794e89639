import { isNameableElsewhere, type TypedContext } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  globalNamedBy,
  isConditionOfParent,
  isFunctionNode,
  variableOf,
} from '@veritype/type-utils/syntax';

/**
 * Whether the file shows that no value of the type ever meets another type: neither the type nor a
 * value of it leaves the file, and its values are only taken apart or passed on as the same type.
 */
export function isContained(
  context: TypedContext,
  alias: TSESTree.TSTypeAliasDeclaration,
): boolean {
  const { sourceCode } = context;
  const referencesTo = (name: TSESTree.Identifier): TSESLint.Scope.Reference[] =>
    variableOf(sourceCode, name)?.references ?? [];
  const mentions = referencesTo(alias.id).map(({ identifier }) => identifier.parent);

  const hasThisType = (binding: TSESTree.Node | undefined): boolean =>
    binding?.type === AST_NODE_TYPES.Identifier || binding?.type === AST_NODE_TYPES.ObjectPattern
      ? mentions.some((each) => each === binding.typeAnnotation?.typeAnnotation)
      : false;

  function isHarmlessMention(mention: TSESTree.Node): boolean {
    const { parent } = mention;
    switch (parent?.type) {
      case AST_NODE_TYPES.TSIndexedAccessType:
      case AST_NODE_TYPES.TSSatisfiesExpression:
      case AST_NODE_TYPES.TSTypeOperator:
        return true;
      case AST_NODE_TYPES.TSTypeAnnotation:
        return hasThisType(parent.parent) && isHarmlessBinding(parent.parent);
      default:
        return /^TS(?:ClassImplements|InterfaceHeritage)$/.test(mention.type);
    }
  }

  function isHarmlessBinding(binding: TSESTree.Node): boolean {
    const owner =
      binding.parent?.type === AST_NODE_TYPES.AssignmentPattern
        ? binding.parent.parent
        : binding.parent;
    if (!owner) return false;
    const staysInFile = isFunctionNode(owner)
      ? isOnlyCalled(owner.type === AST_NODE_TYPES.FunctionDeclaration ? owner : owner.parent)
      : owner.type === AST_NODE_TYPES.VariableDeclarator && !isNameableElsewhere(context, owner);
    if (!staysInFile || binding.type !== AST_NODE_TYPES.Identifier) return staysInFile;
    return referencesTo(binding).every((each) => !each.isRead() || isHarmlessRead(each.identifier));
  }

  /** Otherwise the type of its parameter can be inferred from it, as `memo(Button)` does. */
  function isOnlyCalled(declaration: TSESTree.Node): boolean {
    const name = 'id' in declaration ? declaration.id : undefined;
    if (name?.type !== AST_NODE_TYPES.Identifier || isNameableElsewhere(context, declaration)) {
      return false;
    }
    return referencesTo(name).every(
      ({ init, identifier }) =>
        init === true ||
        identifier.type === AST_NODE_TYPES.JSXIdentifier ||
        ('callee' in identifier.parent && identifier.parent.callee === identifier),
    );
  }

  function isHarmlessRead(read: TSESTree.Node): boolean {
    const { parent } = read;
    switch (parent?.type) {
      case AST_NODE_TYPES.BinaryExpression:
      case AST_NODE_TYPES.ExpressionStatement:
      case AST_NODE_TYPES.JSXSpreadAttribute:
      case AST_NODE_TYPES.MemberExpression:
      case AST_NODE_TYPES.SpreadElement:
      case AST_NODE_TYPES.UnaryExpression:
        return true;
      case AST_NODE_TYPES.VariableDeclarator:
        return (
          hasThisType(parent.id) ||
          (parent.id.type === AST_NODE_TYPES.ObjectPattern && !parent.id.typeAnnotation)
        );
      case AST_NODE_TYPES.CallExpression:
        return isHarmlessArgument(parent, read);
      default:
        return isConditionOfParent(read);
    }
  }

  function isHarmlessArgument(call: TSESTree.CallExpression, argument: TSESTree.Node): boolean {
    const { callee } = call;
    if (callee.type === AST_NODE_TYPES.MemberExpression) {
      return globalNamedBy(sourceCode, callee.object, ['console', 'JSON']) !== undefined;
    }
    if (callee.type !== AST_NODE_TYPES.Identifier) return false;
    const [only, overload] = variableOf(sourceCode, callee)?.defs ?? [];
    const position = call.arguments.findIndex((each) => each === argument);
    return (
      !overload &&
      only?.node.type === AST_NODE_TYPES.FunctionDeclaration &&
      only.node.id?.name === callee.name &&
      hasThisType(only.node.params[position])
    );
  }

  return !isNameableElsewhere(context, alias) && mentions.every(isHarmlessMention);
}
