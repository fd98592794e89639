import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  claimNode,
  excerpt,
  fixOrSuggest,
  hasCommentsInRange,
  type Holder,
  isHolder,
  unusedAfterRemoving,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { type Callback, isReturnTypeGiven, parametersGivenByContext } from './callback';
import { isGivenByInitializer, mayBeCircularAcrossFiles } from './initializer';

interface Options {
  checkReturnTypes?: boolean;
}

type MessageId = 'givenByContext' | 'givenByInitializer' | 'remove' | 'returnGivenByContext';

export default createRule<[Options], MessageId>({
  name: 'no-unnecessary-type-annotation',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow type annotations that repeat what the compiler infers',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkReturnTypes: {
            type: 'boolean',
            description: 'Also report a return type that the function’s context already requires.',
          },
        },
      },
    ],
    defaultOptions: [{ checkReturnTypes: false }],
    messages: {
      givenByInitializer:
        '`{{name}}` already gets the type `{{type}}` from its initializer. Remove the annotation.',
      givenByContext:
        '`{{name}}` already gets the type `{{type}}` from the place where its function is used. Remove the annotation.',
      returnGivenByContext:
        'The place where this function is used already requires it to return `{{type}}`. Remove the annotation.',
      remove: 'Remove the annotation.',
    },
  },
  create(context, [{ checkReturnTypes }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function report(
      messageId: MessageId,
      annotation: TSESTree.TSTypeAnnotation,
      named: TSESTree.Node,
      claimed?: TSESTree.Node,
    ): void {
      // The range of a name or a pattern includes its annotation.
      const end = Math.min(named.range[1], annotation.range[0]);
      const name = abbreviate(sourceCode.text.slice(named.range[0], end).trim());
      const fix: TSESLint.ReportFixFunction = (fixer) => {
        if (hasCommentsInRange(sourceCode, annotation.range)) return null;
        const previous = sourceCode.getTokenBefore(annotation, { includeComments: true });
        const isOnSameLine = previous?.loc.end.line === annotation.loc.start.line;
        const start = isOnSameLine ? previous.range[1] : annotation.range[0];
        const removal = fixer.removeRange([start, annotation.range[1]]);
        return claimed ? [removal, ...claimNode(fixer, claimed)] : removal;
      };
      const isSafe =
        unusedAfterRemoving(sourceCode, [annotation], types.settings) === undefined &&
        !(claimed && isHolder(claimed) && mayBeCircularAcrossFiles(types, claimed));
      context.report({
        node: annotation,
        messageId,
        data: { name, type: excerpt(sourceCode, annotation.typeAnnotation) },
        ...fixOrSuggest(isSafe, { messageId: 'remove', fix }),
      });
    }

    function holdsDocumentation(annotation: TSESTree.TSTypeAnnotation): boolean {
      return sourceCode.getCommentsInside(annotation).some(({ value }) => value.startsWith('*'));
    }

    function checkHolder(holder: Holder): void {
      const [named, annotation, initializer] =
        holder.type === AST_NODE_TYPES.VariableDeclarator
          ? [holder.id, holder.id.typeAnnotation, holder.init]
          : [holder.key, holder.typeAnnotation, holder.value];
      if (!annotation || !initializer || holdsDocumentation(annotation)) return;
      if (isGivenByInitializer(types, holder, annotation, initializer)) {
        report('givenByInitializer', annotation, named, holder);
      }
    }

    function checkCallback(callback: Callback): void {
      for (const { parameter, annotation } of parametersGivenByContext(types, callback)) {
        report('givenByContext', annotation, parameter);
      }
      if (checkReturnTypes && callback.returnType && isReturnTypeGiven(types, callback)) {
        report('returnGivenByContext', callback.returnType, callback, callback);
      }
    }

    // A declaration file is there to spell types out.
    if (/\.d\.[cm]?ts$/.test(context.filename)) return {};
    return {
      VariableDeclarator: checkHolder,
      PropertyDefinition: checkHolder,
      AccessorProperty: checkHolder,
      ArrowFunctionExpression: checkCallback,
      FunctionExpression: checkCallback,
    };
  },
});
