import { getTypes, primitiveOf, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  type FunctionNode,
  implementsOverloads,
  isEmittedAsMetadata,
  isFunctionNode,
  returnStatementsOf,
  unusedAfterRemoving,
  valueBranchesOf,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { isOnlyUsedHere, type Member } from './reach';

export default createRule({
  name: 'prefer-return-this-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce the return type `this` for a method that only returns `this`',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      returnsThis:
        'The only `{{type}}` that this returns is `this`, so a subclass loses its own type when it chains the call. Declare the return type as `this`.',
      useThis: 'Declare the return type as `this`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function returnedTypesOf(fn: FunctionNode): Type[] {
      const values =
        fn.body.type === AST_NODE_TYPES.BlockStatement
          ? returnStatementsOf(sourceCode, fn).flatMap(({ argument }) => argument ?? [])
          : [fn.body];
      return values.flatMap(valueBranchesOf).flatMap((value) => types.typeOf(value).unionMembers);
    }

    function check(member: Member): void {
      const fn = member.value;
      const owner = member.parent.parent;
      if (member.static || !fn || !isFunctionNode(fn) || !fn.returnType) return;
      // Callers never see the signature of an implementation.
      if (declaresThis(fn) || implementsOverloads(sourceCode, fn)) return;
      const declared = fn.returnType.typeAnnotation;
      const alternatives =
        declared.type === AST_NODE_TYPES.TSUnionType ? declared.types : [declared];
      const node = alternatives.find((each) => namesClass(each, owner));
      // `Builder<T & Extra>` changes the type on purpose, which `this` cannot say.
      if (!node || types.typeOf(node) !== types.typeOf(node).target) return;

      const others = alternatives.filter((each) => each !== node).map((each) => types.typeOf(each));
      const returned = returnedTypesOf(fn);
      const isThis = (type: Type): boolean => type.intersectionMembers.some((part) => part.isThis);
      const fitsAnother = (type: Type): boolean =>
        primitiveOf(type) !== undefined ||
        (type.kind !== 'any' && others.some((other) => type.isAssignableTo(other)));
      if (!returned.some(isThis) || !returned.every((type) => isThis(type) || fitsAnother(type)))
        return;

      const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, 'this');
      const canFix = !wouldLoseComments(sourceCode, node);
      const isSafe =
        isOnlyUsedHere(types, member) &&
        !(types.settings.emitDecoratorMetadata && isEmittedAsMetadata(node)) &&
        unusedAfterRemoving(sourceCode, node.typeArguments?.params ?? [], types.settings) ===
          undefined;
      context.report({
        node,
        messageId: 'returnsThis',
        data: { type: excerpt(sourceCode, node) },
        ...fixOrSuggest(isSafe, { messageId: 'useThis', fix: canFix ? fix : null }),
      });
    }

    return { AccessorProperty: check, MethodDefinition: check, PropertyDefinition: check };
  },
});

function namesClass(
  type: TSESTree.TypeNode,
  { id }: Member['parent']['parent'],
): type is TSESTree.TSTypeReference {
  return (
    type.type === AST_NODE_TYPES.TSTypeReference &&
    type.typeName.type === AST_NODE_TYPES.Identifier &&
    type.typeName.name === id?.name
  );
}

function declaresThis({ params: [first] }: FunctionNode): boolean {
  return first?.type === AST_NODE_TYPES.Identifier && first.name === 'this';
}
