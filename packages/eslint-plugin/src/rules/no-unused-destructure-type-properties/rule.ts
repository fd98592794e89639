import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  fixOrSuggest,
  forEachNode,
  type FunctionNode,
  memberNameOf,
  unusedAfterRemoving,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { type Member, unusedMembers } from './unused-members';

export default createRule({
  name: 'no-unused-destructure-type-properties',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow properties in the type of a pattern that the pattern does not take',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      unused:
        'The type declares `{{name}}`, but the pattern does not take it, so nothing here can use it. Remove it from the type, or add it to the pattern.',
      remove: 'Remove `{{name}}` from the type.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function nameOf(member: Member): string {
      if (member.type !== AST_NODE_TYPES.TSIndexSignature) return memberNameOf(sourceCode, member);
      return `[${member.parameters.map((each) => sourceCode.getText(each)).join()}]`;
    }

    function hasComments(member: Member): boolean {
      const [after] = sourceCode.getCommentsAfter(member);
      return (
        sourceCode.getCommentsBefore(member).length > 0 ||
        sourceCode.getCommentsInside(member).length > 0 ||
        after?.loc.start.line === member.loc.end.line
      );
    }

    function remove(members: readonly Member[]): TSESLint.ReportFixFunction | null {
      if (members.some(hasComments)) return null;
      if (unusedAfterRemoving(sourceCode, members, types.settings) !== undefined) return null;
      return (fixer) =>
        members.map((member) => {
          const previous = sourceCode.getTokenBefore(member) ?? member;
          return fixer.removeRange([previous.range[1], member.range[1]]);
        });
    }

    /** `values` are those that the file gives to the pattern. */
    function check(
      pattern: TSESTree.Node,
      values: () => readonly (TSESTree.Node | null | undefined)[],
      typeParameters?: TSESTree.TSTypeParameterDeclaration,
    ): void {
      if (!('typeAnnotation' in pattern) || pattern.type === AST_NODE_TYPES.Identifier) return;
      if (pattern.typeAnnotation?.type !== AST_NODE_TYPES.TSTypeAnnotation) return;
      for (const members of unusedMembers(types, pattern, pattern.typeAnnotation.typeAnnotation)) {
        const [first] = members;
        if (!first || members.some((each) => mentions(each, typeParameters))) continue;
        const name = nameOf(first);
        const data = { name: abbreviate(name) };
        const isExcess = values().some((value) => value && writesProperty(value, first, name));
        context.report({
          node: first,
          messageId: 'unused',
          data,
          ...fixOrSuggest(false, {
            messageId: 'remove',
            data,
            fix: isExcess ? null : remove(members),
          }),
        });
      }
    }

    /** In `<T>({ render }: { items: T[]; render(item: T): void })`, `items` decides what `T` is. */
    function mentions(member: Member, declaration?: TSESTree.TSTypeParameterDeclaration): boolean {
      const names = declaration?.params.map(({ name }) => name.name) ?? [];
      return (
        names.length > 0 && sourceCode.getTokens(member).some(({ value }) => names.includes(value))
      );
    }

    /** A literal may not have a property that its type lacks. */
    function writesProperty(value: TSESTree.Node, member: Member, name: string): boolean {
      const written: string[] = [];
      forEachNode(sourceCode, value, (node) => {
        if (node.type === AST_NODE_TYPES.Property) written.push(memberNameOf(sourceCode, node));
        if (node.type === AST_NODE_TYPES.JSXAttribute) written.push(sourceCode.getText(node.name));
      });
      return member.type === AST_NODE_TYPES.TSIndexSignature
        ? written.length > 0
        : written.includes(name);
    }

    /** The calls and the JSX tags in this file that name the function. */
    function usesOf(node: FunctionNode): TSESTree.Node[] {
      const [variable] = sourceCode.getDeclaredVariables(
        node.type === AST_NODE_TYPES.FunctionDeclaration ? node : node.parent,
      );
      return (variable?.references ?? [])
        .filter((reference) => reference.isRead())
        .map(({ identifier }) => identifier.parent);
    }

    function checkParameters(node: FunctionNode): void {
      for (const parameter of node.params) {
        if (parameter.type === AST_NODE_TYPES.Identifier) continue;
        // `arguments` reaches what the pattern leaves out.
        if (sourceCode.getScope(node).set.get('arguments')?.references.length) return;
        const hasDefault = parameter.type === AST_NODE_TYPES.AssignmentPattern;
        const values = (): TSESTree.Node[] => [
          ...(hasDefault ? [parameter.right] : []),
          ...usesOf(node),
        ];
        check(hasDefault ? parameter.left : parameter, values, node.typeParameters);
      }
    }

    return {
      ArrowFunctionExpression: checkParameters,
      FunctionDeclaration: checkParameters,
      FunctionExpression: checkParameters,
      VariableDeclarator({ id, init }) {
        check(id, () => [init]);
      },
    };
  },
});
