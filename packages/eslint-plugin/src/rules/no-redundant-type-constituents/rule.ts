import { adviceOnAny, getTypes, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { literalPrimitivesOf, wholePrimitivesOf } from './primitives';

type List = TSESTree.TSIntersectionType | TSESTree.TSUnionType;

interface Constituent {
  readonly node: TSESTree.TypeNode;
  readonly type: Type;
}

/** These can neither swallow a type nor be swallowed by a primitive. */
const INERT_SYNTAX = new Set([
  AST_NODE_TYPES.TSArrayType,
  AST_NODE_TYPES.TSConstructorType,
  AST_NODE_TYPES.TSFunctionType,
  AST_NODE_TYPES.TSNullKeyword,
  AST_NODE_TYPES.TSTupleType,
  AST_NODE_TYPES.TSTypeLiteral,
  AST_NODE_TYPES.TSUndefinedKeyword,
]);

export default createRule({
  name: 'no-redundant-type-constituents',
  meta: {
    type: 'suggestion',
    docs: {
      description:
        'Disallow a part of a union or an intersection that does nothing, or undoes the rest',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      swallowsRest:
        '`{{constituent}}` makes this whole {{list}} `{{type}}`, so the other types in it do nothing. Remove it, or them.',
      addsNothing:
        '`{{constituent}}` has no effect: this {{list}} is the same without `{{type}}`. Remove it.',
      coveredLiteral:
        '`{{constituent}}` adds nothing to this union: `{{wider}}` includes it. Remove one of the two.',
      coveringPrimitive:
        '`{{wider}}` adds nothing to this intersection: `{{constituent}}` is narrower. Remove one of the two.',
      unresolved:
        '`{{constituent}}` acts as `any`, and so swallows this whole {{list}}. {{advice}}',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function constituentsOf(list: List): Constituent[] {
      return list.types.flatMap((node) => {
        if (node.type === list.type) return constituentsOf(node);
        return INERT_SYNTAX.has(node.type) ? [] : [{ node, type: types.typeOf(node) }];
      });
    }

    function checkExtremes(root: List, constituents: readonly Constituent[]): void {
      const isUnion = root.type === AST_NODE_TYPES.TSUnionType;
      const neutral = isUnion ? 'never' : 'unknown';
      for (const { node, type } of constituents) {
        const { kind } = type;
        if (kind !== 'any' && kind !== 'unknown' && kind !== 'never') continue;
        // `never` in a return type documents that the function may throw.
        if (kind === 'never' && isUnion && isReturnType(root)) continue;
        const data = {
          constituent: excerpt(sourceCode, node),
          list: isUnion ? 'union' : 'intersection',
          type: kind,
        };
        if (type.isError) {
          context.report({
            node,
            messageId: 'unresolved',
            data: { ...data, advice: adviceOnAny(types, node) },
          });
        } else {
          const swallows = kind !== neutral && types.typeOf(root).kind === kind;
          context.report({ node, messageId: swallows ? 'swallowsRest' : 'addsNothing', data });
        }
      }
    }

    /** Each constituent of literals alone, with one whose primitives include them all. */
    function coveredLiteralsIn(constituents: readonly Constituent[]): [Constituent, Constituent][] {
      const wide = constituents.filter(({ type }) => wholePrimitivesOf(type).length > 0);
      if (wide.length === 0) return [];
      return constituents.flatMap((narrow) => {
        const needed = literalPrimitivesOf(narrow.type);
        const covers = ({ type }: Constituent): boolean =>
          needed.every((primitive) => wholePrimitivesOf(type).includes(primitive));
        const wider = needed.length > 0 && wide.find(covers);
        return wider ? [[narrow, wider]] : [];
      });
    }

    function check(root: List): void {
      if (root.parent.type === root.type) return;
      const constituents = constituentsOf(root);
      checkExtremes(root, constituents);
      for (const [narrow, wider] of coveredLiteralsIn(constituents)) {
        const data = {
          constituent: excerpt(sourceCode, narrow.node),
          wider: excerpt(sourceCode, wider.node),
        };
        if (root.type === AST_NODE_TYPES.TSUnionType) {
          context.report({ node: narrow.node, messageId: 'coveredLiteral', data });
        } else {
          // This is the line on which typescript-eslint reports, and so where disable comments are.
          const { node } = narrow.type.kind === 'union' ? narrow : wider;
          context.report({ node, messageId: 'coveringPrimitive', data });
        }
      }
    }

    return { TSIntersectionType: check, TSUnionType: check };
  },
});

function isReturnType({ parent }: List): boolean {
  const owner = parent.parent;
  return !!owner && 'returnType' in owner && owner.returnType === parent;
}
