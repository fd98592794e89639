import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  memberHolding,
  overloadOf,
  type SignatureNode,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { areDisjoint, type Difference, differenceBetween, namesDiffer } from './difference';
import { type Parameter, type Shape, shapeOf } from './shape';

type Options = [
  { ignoreDifferentlyNamedParameters?: boolean; ignoreOverloadsWithDifferentJSDoc?: boolean },
];
type MessageId = 'duplicate' | 'useOptional' | 'useRest' | 'useUnion';

export default createRule<Options, MessageId>({
  name: 'unified-signatures',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow two overloads that one signature can replace',
      preset: 'strict',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreDifferentlyNamedParameters: {
            type: 'boolean',
            description: 'Allow overloads whose parameters have different names.',
          },
          ignoreOverloadsWithDifferentJSDoc: {
            type: 'boolean',
            description: 'Allow overloads that have different block comments above them.',
          },
        },
      },
    ],
    defaultOptions: [
      { ignoreDifferentlyNamedParameters: false, ignoreOverloadsWithDifferentJSDoc: false },
    ],
    messages: {
      duplicate:
        'The overload on line {{line}} takes and returns the same types. Remove one of the two.',
      useOptional:
        'The overload on line {{line}} differs only in taking fewer arguments. Join the two, with an optional parameter.',
      useRest:
        'The overload on line {{line}} differs only in taking fewer arguments. Join the two, keeping the rest parameter.',
      useUnion:
        'The overload on line {{line}} differs only in the type of this parameter. Join the two, taking `{{union}}`.',
    },
  },
  create(context, [{ ignoreDifferentlyNamedParameters, ignoreOverloadsWithDifferentJSDoc }]) {
    const { sourceCode } = context;
    const byContainer = new Map<TSESTree.Node | undefined, Map<string, SignatureNode[]>>();
    const reported = new Set<TSESTree.Node>();

    function collect(signature: SignatureNode): void {
      const member = memberHolding(signature);
      const key = overloadOf(sourceCode, member)?.key;
      if (key === undefined) return;
      const byKey = byContainer.get(member.parent) ?? new Map<string, SignatureNode[]>();
      const overloads = byKey.get(key) ?? [];
      overloads.push(signature);
      byContainer.set(member.parent, byKey.set(key, overloads));
    }

    function typeText({ annotation }: Parameter): string {
      if (!annotation) return 'any';
      const isLoose = [
        AST_NODE_TYPES.TSConditionalType,
        AST_NODE_TYPES.TSConstructorType,
        AST_NODE_TYPES.TSFunctionType,
      ].includes(annotation.type);
      return isLoose ? `(${excerpt(sourceCode, annotation)})` : excerpt(sourceCode, annotation);
    }

    function reportOnce(
      node: TSESTree.Node,
      messageId: MessageId,
      other: Shape,
      union?: string,
    ): void {
      if (reported.has(node)) return;
      reported.add(node);
      context.report({ node, messageId, data: { line: other.node.loc.start.line, union } });
    }

    function report(difference: Difference, earlier: Shape, later: Shape): void {
      if (difference.kind === 'none') reportOnce(later.node, 'duplicate', earlier);
      else if (difference.kind === 'oneType') {
        reportOnce(
          difference.later.node,
          'useUnion',
          earlier,
          `${typeText(difference.earlier)} | ${typeText(difference.later)}`,
        );
      } else {
        const { last, longer } = difference;
        reportOnce(
          last.node,
          last.kind === 'rest' ? 'useRest' : 'useOptional',
          longer === later ? earlier : later,
        );
      }
    }

    function compare(earlier: Shape, between: readonly Shape[], later: Shape): void {
      if (ignoreOverloadsWithDifferentJSDoc && earlier.documentation !== later.documentation)
        return;
      if (ignoreDifferentlyNamedParameters && namesDiffer(earlier, later)) return;
      const difference = differenceBetween(earlier, later);
      // The first overload that fits wins, so one of the two has to be able to move past the others.
      const canMove = (moved: Shape): boolean =>
        between.every((each) => each.frame === moved.frame || areDisjoint(each, moved));
      const canJoin = difference?.kind === 'none' || canMove(earlier) || canMove(later);
      if (difference && canJoin) report(difference, earlier, later);
    }

    return {
      TSCallSignatureDeclaration: collect,
      TSConstructSignatureDeclaration: collect,
      TSDeclareFunction: collect,
      TSEmptyBodyFunctionExpression: collect,
      TSMethodSignature: collect,
      'Program:exit'() {
        const groups = [...byContainer.values()].flatMap((byKey) => [...byKey.values()]);
        for (const overloads of groups.filter(({ length }) => length > 1)) {
          const shapes = overloads.map((each) => shapeOf(sourceCode, each));
          shapes.forEach((later, index) => {
            shapes.slice(0, index).forEach((earlier, at) => {
              compare(earlier, shapes.slice(at + 1, index), later);
            });
          });
        }
      },
    };
  },
});
