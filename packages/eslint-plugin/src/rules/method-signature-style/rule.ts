import { isNameableElsewhere, merging } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  fixOrSuggest,
  hasCommentsInRange,
  isVisibleOutside,
  memberNameOf,
  variableOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Member = TSESTree.TSMethodSignature | TSESTree.TSPropertySignature;
type Signature = TSESTree.TSFunctionType | TSESTree.TSMethodSignature;
type MessageId = 'isMethod' | 'isProperty' | 'toMethod' | 'toProperty';

export default createRule<['method' | 'property'], MessageId>({
  name: 'method-signature-style',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce one way of declaring a function in an interface or object type' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'string',
        enum: ['property', 'method'],
        description: 'Whether to write `run: () => void` or `run(): void`.',
      },
    ],
    defaultOptions: ['property'],
    messages: {
      isMethod:
        '`{{name}}` is declared as a method, whose parameters the compiler checks loosely. Declare it as a property with a function type.',
      isProperty:
        '`{{name}}` is a property with a function type, and this project declares those as methods. Declare it as a method.',
      toMethod: 'Declare it as a method.',
      toProperty: 'Declare it as a property.',
    },
  },
  create(context, [style]) {
    const { sourceCode } = context;
    const nameOf = (member: Member): string => memberNameOf(sourceCode, member);

    function namesakesIn(members: readonly TSESTree.TypeElement[], member: Member): Member[] {
      return members.filter(
        (each): each is Member => 'key' in each && nameOf(each) === nameOf(member),
      );
    }

    /** The other declarations of the member's interface in this file. */
    function mergedWith({ parent }: Member): TSESTree.Node[] {
      if (parent.type !== AST_NODE_TYPES.TSInterfaceBody) return [];
      const definitions = variableOf(sourceCode, parent.parent.id)?.defs ?? [];
      return definitions.map(({ node }) => node).filter((node) => node !== parent.parent);
    }

    /** Another declaration may overload the member, and a subclass cannot make a property a method. */
    function mayBeRedeclared({ parent }: Member): boolean {
      const isInterface = parent.type === AST_NODE_TYPES.TSInterfaceBody;
      if (isInterface && merging(context, parent.parent) !== 'never') return true;
      // Another file can write a constructor type for it.
      if (style === 'property' && isNameableElsewhere(context, parent.parent)) return true;
      const names = sourceCode
        .getDeclaredVariables(parent.parent)
        .flatMap(({ references }) => references);
      return [parent, ...names.map(({ identifier }) => identifier)].some(
        (each) =>
          (style === 'property' && isVisibleOutside(sourceCode, each)) ||
          sourceCode.getAncestors(each).some(({ type }) => type.startsWith('TSConstruct')),
      );
    }

    /** From the type parameters to the `)`. */
    function parametersRangeOf(signature: Signature): TSESTree.Range {
      const key = 'key' in signature ? signature.key.range[1] : 0;
      const first =
        signature.typeParameters ??
        sourceCode.getFirstToken(
          signature,
          (token) => token.range[0] >= key && token.value === '(',
        );
      const last = signature.returnType
        ? sourceCode.getTokenBefore(signature.returnType)
        : sourceCode.getLastToken(signature, ASTUtils.isClosingParenToken);
      return [(first ?? signature).range[0], (last ?? signature).range[1]];
    }

    /** Writes the member in the other style, in place of all its overloads. */
    function rewrite(
      member: Member,
      members: readonly Member[],
      signatures: readonly Signature[],
    ): TSESLint.ReportFixFunction | null {
      const isDeclaredAgain = mergedWith(member).some(
        (other) =>
          other.type === AST_NODE_TYPES.TSInterfaceDeclaration &&
          namesakesIn(other.body.body, member).length > 0,
      );
      const kept = signatures.flatMap((each) => [
        parametersRangeOf(each),
        ...(each.returnType ? [each.returnType.typeAnnotation.range] : []),
      ]);
      const losesComment = members
        .flatMap((each) => sourceCode.getCommentsInside(each))
        .some(({ range }) => !kept.some(([start, end]) => start <= range[0] && range[1] <= end));
      if (isDeclaredAgain || losesComment) return null;

      return (fixer) => {
        const texts = signatures.map((each) => {
          const result = each.returnType
            ? sourceCode.getText(each.returnType.typeAnnotation)
            : 'any';
          return `${sourceCode.text.slice(...parametersRangeOf(each))}${style === 'method' ? ':' : ' =>'} ${result}`;
        });
        const type =
          texts.length > 1 ? texts.map((text) => `(${text})`).join(' & ') : texts.join('');
        const key = sourceCode.getText(member.key);
        const head = `${member.computed ? `[${key}]` : key}${member.optional ? '?' : ''}`;
        const delimiter = /[,;]$/.exec(sourceCode.getText(member))?.[0] ?? '';
        return members.map((each) => {
          if (each === member)
            return fixer.replaceText(
              each,
              `${head}${style === 'method' ? '' : ': '}${type}${delimiter}`,
            );
          const previous = sourceCode.getTokenBefore(each) ?? each;
          const withSpace: TSESTree.Range = [previous.range[1], each.range[1]];
          return fixer.removeRange(
            hasCommentsInRange(sourceCode, withSpace) ? each.range : withSpace,
          );
        });
      };
    }

    if (style === 'method') {
      return {
        TSPropertySignature(node) {
          const type = node.typeAnnotation?.typeAnnotation;
          if (type?.type !== AST_NODE_TYPES.TSFunctionType) return;
          // `new(): T` would be a construct signature.
          const fix = sourceCode.getText(node.key) === 'new' ? null : rewrite(node, [node], [type]);
          const isSafe = !node.readonly && acceptsAnything(type) && !mayBeRedeclared(node);
          context.report({
            node,
            messageId: 'isProperty',
            data: { name: nameOf(node) },
            ...fixOrSuggest(isSafe, { messageId: 'toMethod', fix }),
          });
        },
      };
    }
    return {
      TSMethodSignature(node) {
        if (node.kind !== 'method') return;
        const { parent } = node;
        const overloads = namesakesIn(
          'members' in parent ? parent.members : parent.body,
          node,
        ).filter((each) => each.type === AST_NODE_TYPES.TSMethodSignature);
        const isSafe = overloads.length === 1 && acceptsAnything(node) && !mayBeRedeclared(node);
        const fix = rewrite(node, overloads, overloads);
        context.report({
          node,
          messageId: 'isMethod',
          data: { name: nameOf(node) },
          ...fixOrSuggest(isSafe, { messageId: 'toProperty', fix }),
        });
      },
    };
  },
});

/** The two styles compare parameters differently, which matters unless they are all `any`. */
function acceptsAnything({ params }: Signature): boolean {
  return params.every((parameter) => {
    const type =
      'typeAnnotation' in parameter ? parameter.typeAnnotation?.typeAnnotation : undefined;
    const isRest =
      parameter.type === AST_NODE_TYPES.RestElement && type?.type === AST_NODE_TYPES.TSArrayType;
    return (isRest ? type.elementType : type)?.type === AST_NODE_TYPES.TSAnyKeyword;
  });
}
