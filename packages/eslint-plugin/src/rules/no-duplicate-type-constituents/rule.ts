import { getTypes, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  forEachNode,
  isEmittedAsMetadata,
  unusedAfterRemoving,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { removeConstituent } from './remove-constituent';
import { spellingOf } from './spelling';

type Options = [{ ignoreIntersections?: boolean; ignoreUnions?: boolean }];
type List = TSESTree.TSIntersectionType | TSESTree.TSUnionType;

interface Repeat {
  readonly list: List;
  readonly node: TSESTree.TypeNode;
  /** What it repeats; nothing for the `undefined` that a `?` implies. */
  readonly original: TSESTree.TypeNode | undefined;
}

/** Each of these declares a type of its own, so only its spelling can repeat. */
const ALWAYS_DISTINCT = new Set([
  AST_NODE_TYPES.TSConstructorType,
  AST_NODE_TYPES.TSFunctionType,
  AST_NODE_TYPES.TSMappedType,
  AST_NODE_TYPES.TSTypeLiteral,
]);

const NAMES_A_TYPE = new Set([
  AST_NODE_TYPES.TSImportType,
  AST_NODE_TYPES.TSTypeQuery,
  AST_NODE_TYPES.TSTypeReference,
]);

export default createRule<Options, 'duplicate' | 'impliedUndefined' | 'remove'>({
  name: 'no-duplicate-type-constituents',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow naming a type twice in a union or an intersection',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreIntersections: { type: 'boolean', description: 'Leave intersections unchecked.' },
          ignoreUnions: { type: 'boolean', description: 'Leave unions unchecked.' },
        },
      },
    ],
    defaultOptions: [{ ignoreIntersections: false, ignoreUnions: false }],
    messages: {
      duplicate:
        '`{{constituent}}` repeats `{{original}}`, which this {{list}} has already. Remove it.',
      impliedUndefined:
        '`{{constituent}}` adds nothing: the `?` already lets the parameter be `undefined`. Remove it.',
      remove: 'Remove the repeat.',
    },
  },
  create(context, [{ ignoreIntersections, ignoreUnions }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** All that fails to resolve is one `any` to the compiler, which proves no sameness. */
    function isResolved(root: TSESTree.TypeNode): boolean {
      const names: TSESTree.Node[] = [];
      forEachNode(sourceCode, root, (node) => NAMES_A_TYPE.has(node.type) && names.push(node));
      return !names.some((name) => types.typeOf(name).isError);
    }

    function repeatsIn(root: List): Repeat[] {
      const bySpelling = new Map<string, TSESTree.TypeNode>();
      const byType = new Map<Type, TSESTree.TypeNode>();
      const impliesUndefined =
        isTypeOfOptionalParameter(root) && types.typeOf(root).kind !== 'undefined';

      function judge(list: List, node: TSESTree.TypeNode): Repeat[] {
        const type = ALWAYS_DISTINCT.has(node.type) ? undefined : types.typeOf(node);
        if (impliesUndefined && type?.kind === 'undefined')
          return [{ list, node, original: undefined }];

        const spelling = spellingOf(sourceCode, node);
        const twin = type && byType.get(type);
        const original =
          bySpelling.get(spelling) ??
          (twin && isResolved(twin) && isResolved(node) ? twin : undefined);
        if (original) return [{ list, node, original }];

        const inner =
          node.type === root.type ? node.types.flatMap((each) => judge(node, each)) : [];
        bySpelling.set(spelling, node);
        if (type && !byType.has(type)) byType.set(type, node);
        // A group with nothing new in it goes as a whole.
        const members = inner.filter((repeat) => repeat.list === node);
        const isAllRepeats = node.type === root.type && members.length === node.types.length;
        return isAllRepeats ? [{ list, node, original: members[0]?.original }] : inner;
      }

      return root.types.flatMap((node) => judge(root, node));
    }

    /** Metadata records `Object` for `string | undefined`, and `String` for `string`. */
    function canGoUnnoticed(node: TSESTree.TypeNode): boolean {
      if (types.settings.emitDecoratorMetadata && isEmittedAsMetadata(node)) return false;
      return unusedAfterRemoving(sourceCode, [node], types.settings) === undefined;
    }

    function check(root: List): void {
      if (root.parent.type === root.type) return;
      for (const { list, node, original } of repeatsIn(root)) {
        context.report({
          node,
          messageId: original ? 'duplicate' : 'impliedUndefined',
          data: {
            constituent: excerpt(sourceCode, node),
            original: original && excerpt(sourceCode, original),
            list: root.type === AST_NODE_TYPES.TSUnionType ? 'union' : 'intersection',
          },
          ...fixOrSuggest(canGoUnnoticed(node), {
            messageId: 'remove',
            fix: (fixer) => removeConstituent(fixer, sourceCode, list, node),
          }),
        });
      }
    }

    return {
      ...(!ignoreIntersections && { TSIntersectionType: check }),
      ...(!ignoreUnions && { TSUnionType: check }),
    };
  },
});

/** A parameter property is left out: under `exactOptionalPropertyTypes`, its `undefined` counts. */
function isTypeOfOptionalParameter({ type, parent }: List): boolean {
  if (type !== AST_NODE_TYPES.TSUnionType || parent.type !== AST_NODE_TYPES.TSTypeAnnotation) {
    return false;
  }
  const annotated = parent.parent;
  return 'optional' in annotated && annotated.optional === true && 'params' in annotated.parent;
}
