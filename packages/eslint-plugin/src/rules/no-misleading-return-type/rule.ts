import { contractsOf, getTypes, isNullishType, isTopType } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  type FunctionNode,
  isGlobalType,
  rangeWithParentheses,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { mayBeA, returnedBy } from './returned';

export default createRule({
  name: 'no-misleading-return-type',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a member of a return type that the function never returns',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      neverReturned:
        'This function never returns `{{member}}`, so its callers check for nothing. Remove it from the return type, or return it where that was meant.',
      remove: 'Remove `{{member}}` from the return type.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** The union in `A | B`, or for an async function in `Promise<A | B>`. */
    function writtenUnionOf({ async, returnType }: FunctionNode): TSESTree.TSUnionType | undefined {
      let written: TSESTree.TypeNode | undefined = returnType?.typeAnnotation;
      if (async && written?.type === AST_NODE_TYPES.TSTypeReference) {
        const { typeName, typeArguments } = written;
        const isPromise =
          typeName.type === AST_NODE_TYPES.Identifier &&
          typeName.name === 'Promise' &&
          isGlobalType(sourceCode, typeName);
        written = isPromise ? typeArguments?.params[0] : undefined;
      }
      return written?.type === AST_NODE_TYPES.TSUnionType ? written : undefined;
    }

    /** A subclass, or an assignment, can put a function there that returns more. */
    function canBeReplaced({ parent }: FunctionNode): boolean {
      switch (parent.type) {
        case AST_NODE_TYPES.MethodDefinition:
        case AST_NODE_TYPES.PropertyDefinition:
          return (
            parent.accessibility !== 'private' &&
            parent.key.type !== AST_NODE_TYPES.PrivateIdentifier
          );
        case AST_NODE_TYPES.VariableDeclarator:
          return parent.parent.kind !== 'const';
        case AST_NODE_TYPES.CallExpression:
        case AST_NODE_TYPES.Property:
          // In `useState((): Row | null => null)` the annotation is there to be inferred from.
          return true;
        default:
          return false;
      }
    }

    function remove(
      union: TSESTree.TSUnionType,
      member: TSESTree.TypeNode,
    ): TSESLint.ReportFixFunction {
      const rest = union.types
        .filter((each) => each !== member)
        .map((each) => sourceCode.text.slice(...rangeWithParentheses(sourceCode, each)));
      return (fixer) => fixer.replaceText(union, rest.join(' | '));
    }

    function check(fn: FunctionNode): void {
      const union = writtenUnionOf(fn);
      if (!union || fn.generator || canBeReplaced(fn) || isTopType(types.typeOf(union))) return;
      const returned = returnedBy(types, fn);
      if (!returned || returned.every(isNullishType)) return;
      const unused = union.types.filter((member) => {
        const type = types.typeOf(member);
        if (isNullishType(type) && !types.settings.strictNullChecks) return false;
        return type.kind !== 'never' && !returned.some((value) => mayBeA(type, value));
      });
      if (unused.length === 0 || contractsOf(types, fn).length > 0) return;
      for (const member of unused) {
        const data = { member: excerpt(sourceCode, member) };
        const canRemove =
          unused.length < union.types.length && !wouldLoseComments(sourceCode, union);
        context.report({
          node: member,
          messageId: 'neverReturned',
          data,
          suggest: canRemove ? [{ messageId: 'remove', data, fix: remove(union, member) }] : [],
        });
      }
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
