import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  isDeclarationFile,
  isModuleFile,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { optionPattern } from '../../option-pattern';
import { endsCycle } from './cycle';

interface Options {
  allowInterfaces?: 'always' | 'never' | 'with-single-extends';
  allowObjectTypes?: 'always' | 'never';
  allowWithName?: string;
}

type MessageId = 'emptyInterface' | 'emptyLiteral' | 'onlyExtends' | 'useAlias' | 'useKeyword';

const KEYWORDS = ['object', 'unknown'];

export default createRule<[Options], MessageId>({
  name: 'no-empty-object-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow the type `{}`, and interfaces with no members',
      preset: 'recommended',
    },
    hasSuggestions: true,
    defaultOptions: [{ allowInterfaces: 'never', allowObjectTypes: 'never' }],
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowInterfaces: {
            type: 'string',
            enum: ['always', 'never', 'with-single-extends'],
            description: 'Which interfaces may be empty: all, none, or those that extend one type.',
          },
          allowObjectTypes: {
            type: 'string',
            enum: ['always', 'never'],
            description: 'Whether `{}` may be written as a type.',
          },
          allowWithName: {
            type: 'string',
            description:
              'A regular expression. An interface or an alias whose name matches may be empty.',
          },
        },
      },
    ],
    messages: {
      emptyLiteral:
        '`{}` accepts every value but `null` and `undefined`, even `0` and `""`. Write `object` for any object, `unknown` for any value, or `Record<string, never>` for an object with no properties.',
      emptyInterface:
        '`{{name}}` has no members, so it accepts every value but `null` and `undefined`, even `0` and `""`. Give it members, or use `object` or `unknown`.',
      onlyExtends: '`{{name}}` adds nothing to `{{base}}`. Use that type, or an alias of it.',
      useKeyword: 'Use `{{keyword}}`.',
      useAlias: 'Make it an alias of `{{type}}`.',
    },
  },
  create(context, [{ allowInterfaces, allowObjectTypes, allowWithName }]) {
    const { sourceCode } = context;
    const allowedNames = allowWithName
      ? optionPattern('no-empty-object-type', 'allowWithName', allowWithName)
      : undefined;

    /** A declaration file that is no module adds to the global types. */
    function mayMerge(node: TSESTree.TSInterfaceDeclaration): boolean {
      return (
        isAugmentation(node) ||
        (isDeclarationFile(context.filename) && !isModuleFile(sourceCode, context.filename))
      );
    }

    function aliasInstead(
      node: TSESTree.TSInterfaceDeclaration,
      type: string,
    ): TSESLint.SuggestionReportDescriptor<MessageId> {
      const start = sourceCode.text.slice(
        node.id.range[0],
        (node.typeParameters ?? node.id).range[1],
      );
      const text = `${node.declare ? 'declare ' : ''}type ${start} = ${type};`;
      return {
        messageId: 'useAlias',
        data: { type },
        fix: (fixer) => fixer.replaceText(node, text),
      };
    }

    return {
      TSInterfaceDeclaration(node) {
        const [base, secondBase] = node.extends;
        if (node.body.body.length > 0 || secondBase || allowInterfaces === 'always') return;
        if (base && (allowInterfaces === 'with-single-extends' || mayMerge(node))) return;
        if (allowedNames?.test(node.id.name)) return;
        const variables = sourceCode.getDeclaredVariables(node);
        const others = variables
          .flatMap(({ defs }) => defs.map((definition): TSESTree.Node => definition.node))
          .filter((other) => other !== node);
        if (others.some(givesMembers) || endsCycle(sourceCode, node)) return;

        // A type parameter's default or constraint can make an alias circular too.
        const isRecursive = variables.some(({ references }) =>
          references.some(
            ({ identifier: { range } }) => node.range[0] < range[0] && range[1] < node.range[1],
          ),
        );
        const canBeAlias =
          !isRecursive &&
          node.parent.type !== AST_NODE_TYPES.ExportDefaultDeclaration &&
          !mayMerge(node) &&
          !others.some(({ type }) => type === AST_NODE_TYPES.TSInterfaceDeclaration) &&
          !wouldLoseComments(sourceCode, node, [base ?? [], node.typeParameters ?? []].flat());
        const replacements = base ? [sourceCode.getText(base)] : KEYWORDS;
        context.report({
          node: node.id,
          messageId: base ? 'onlyExtends' : 'emptyInterface',
          data: { name: node.id.name, base: base && excerpt(sourceCode, base) },
          suggest: canBeAlias ? replacements.map((type) => aliasInstead(node, type)) : [],
        });
      },
      TSTypeLiteral(node) {
        const { parent } = node;
        if (node.members.length > 0 || allowObjectTypes === 'always') return;
        // `T & {}` is how `NonNullable<T>` is spelled.
        if (parent.type === AST_NODE_TYPES.TSIntersectionType) return;
        const isAlias = parent.type === AST_NODE_TYPES.TSTypeAliasDeclaration;
        if (isAlias && allowedNames?.test(parent.id.name)) return;

        const touchesWord = (offset: number): string =>
          /[\w$]/.test(sourceCode.text.charAt(offset)) ? ' ' : '';
        const [before, after] = [touchesWord(node.range[0] - 1), touchesWord(node.range[1])];
        context.report({
          node,
          messageId: 'emptyLiteral',
          suggest: (wouldLoseComments(sourceCode, node) ? [] : KEYWORDS).map((keyword) => ({
            messageId: 'useKeyword',
            data: { keyword },
            fix: (fixer) => fixer.replaceText(node, before + keyword + after),
          })),
        });
      },
    };
  },
});

/** Whether a declaration that merges with an interface makes that more than its own body says. */
function givesMembers(node: TSESTree.Node): boolean {
  if (node.type === AST_NODE_TYPES.ClassDeclaration) return true;
  return (
    node.type === AST_NODE_TYPES.TSInterfaceDeclaration &&
    node.body.body.length + node.extends.length > 0
  );
}

/** Whether it is in `declare global` or `declare module 'name'`, and so may merge with anything. */
function isAugmentation(node: TSESTree.Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.type !== AST_NODE_TYPES.TSModuleDeclaration) continue;
    if (outer.kind === 'global' || outer.id.type === AST_NODE_TYPES.Literal) return true;
  }
  return false;
}
