import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { excerpt, unusedAfterRemoving, wouldLoseComments } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

interface Restriction {
  fixWith?: string;
  message?: string;
  suggest?: string[];
}
type Options = [{ types?: Record<string, Restriction | string | true> }];

const KEYWORDS = [
  'Any',
  'BigInt',
  'Boolean',
  'Never',
  'Null',
  'Number',
  'Object',
  'String',
  'Symbol',
  'Undefined',
  'Unknown',
  'Void',
];

/** The places in which `A | B` or `() => A` needs parentheses. */
const TIGHT_PLACES = new Set([
  AST_NODE_TYPES.TSArrayType,
  AST_NODE_TYPES.TSConditionalType,
  AST_NODE_TYPES.TSIndexedAccessType,
  AST_NODE_TYPES.TSIntersectionType,
  AST_NODE_TYPES.TSOptionalType,
  AST_NODE_TYPES.TSTypeOperator,
  AST_NODE_TYPES.TSUnionType,
]);

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

export default createRule<Options, 'replace' | 'restricted'>({
  name: 'no-restricted-types',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow the types that you list' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          types: {
            type: 'object',
            description: 'The restricted types, each as it is written in code.',
            additionalProperties: {
              oneOf: [
                { type: 'boolean', enum: [true] },
                { type: 'string', description: 'Text to add to the message.' },
                {
                  type: 'object',
                  additionalProperties: false,
                  properties: {
                    fixWith: { type: 'string', description: 'The type that the autofix writes.' },
                    message: { type: 'string', description: 'Text to add to the message.' },
                    suggest: {
                      type: 'array',
                      items: { type: 'string' },
                      description: 'Types to offer as suggestions.',
                    },
                  },
                },
              ],
            },
          },
        },
      },
    ],
    defaultOptions: [{}],
    messages: {
      restricted: 'This project does not allow the type `{{name}}`. {{advice}}',
      replace: 'Use `{{replacement}}`.',
    },
  },
  create(context, [{ types = {} }]) {
    const { sourceCode } = context;
    const restrictions = new Map(
      Object.entries(types).map(([name, given]): [string, Restriction] => [
        withoutSpaces(name),
        typeof given === 'object' ? given : given === true ? {} : { message: given },
      ]),
    );
    if (restrictions.size === 0) return {};

    /** Null where the syntax does not allow the replacement. */
    function replace(
      node: TSESTree.Node,
      place: TSESTree.Node,
      replacement: string,
    ): TSESLint.ReportFixFunction | null {
      if (wouldLoseComments(sourceCode, node)) return null;
      const isName =
        /^[\p{ID_Continue}$.]+$/u.test(replacement) &&
        !KEYWORDS.some((each) => each.toLowerCase() === replacement);
      const isInstance =
        /^[\p{ID_Continue}$.]+<.*>$/u.test(replacement) && !/>\s*[&|]/.test(replacement);
      const keepsArguments =
        node !== place && 'typeArguments' in place && place.typeArguments !== undefined;
      const isHeritage =
        place.type === AST_NODE_TYPES.TSClassImplements ||
        place.type === AST_NODE_TYPES.TSInterfaceHeritage;
      if (keepsArguments ? !isName : isHeritage && !isName && !isInstance) return null;
      const needsParentheses =
        !isInstance &&
        /[&|?]|=>|^\w+\s/.test(replacement) &&
        place.parent &&
        TIGHT_PLACES.has(place.parent.type);
      return (fixer) =>
        fixer.replaceText(node, needsParentheses ? `(${replacement})` : replacement);
    }

    /** The replacement names only what is in scope, is not restricted itself, and orphans no import. */
    function isSafe(node: TSESTree.Node, replacement: string): boolean {
      const names =
        replacement.replace(/(['"`]).*?\1/g, '').match(/[\p{ID_Continue}$.]+|\{\s*\}|\[\s*\]/gu) ??
        [];
      const isInScope = (name: string): boolean =>
        !/^\p{Uppercase}/u.test(name) ||
        ASTUtils.findVariable(sourceCode.getScope(node), name.replace(/\..*/, '')) !== null;
      return (
        ![replacement, ...names].some((each) => restrictions.has(withoutSpaces(each))) &&
        names.every(isInScope) &&
        unusedAfterRemoving(sourceCode, [node]) === undefined
      );
    }

    function check(node: TSESTree.Node, place = node): void {
      const restriction = restrictions.get(withoutSpaces(sourceCode.getText(node)));
      if (!restriction) return;
      const { fixWith, message, suggest = [] } = restriction;
      const isAutomatic = fixWith !== undefined && isSafe(node, fixWith);
      const offered = new Set(
        fixWith === undefined || isAutomatic ? suggest : [fixWith, ...suggest],
      );
      context.report({
        node,
        messageId: 'restricted',
        data: {
          name: excerpt(sourceCode, node),
          advice: message ?? `Use ${fixWith === undefined ? 'another' : `\`${fixWith}\``}.`,
        },
        fix: isAutomatic ? replace(node, place, fixWith) : null,
        suggest: [...offered].flatMap((replacement) => {
          const fix = replace(node, place, replacement);
          return fix ? [{ messageId: 'replace' as const, data: { replacement }, fix }] : [];
        }),
      });
    }

    function checkReference(
      node: TSESTree.TSClassImplements | TSESTree.TSInterfaceHeritage | TSESTree.TSTypeReference,
    ): void {
      check('typeName' in node ? node.typeName : node.expression, node);
      if (node.typeArguments) check(node);
    }

    return {
      ...Object.fromEntries(
        KEYWORDS.map((name) => [
          `TS${name}Keyword`,
          (node: TSESTree.Node) => {
            check(node);
          },
        ]),
      ),
      TSClassImplements: checkReference,
      TSInterfaceHeritage: checkReference,
      TSTypeReference: checkReference,
      TSTupleType(node) {
        if (node.elementTypes.length === 0) check(node);
      },
      TSTypeLiteral(node) {
        if (node.members.length === 0) check(node);
      },
    };
  },
});
