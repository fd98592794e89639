import { getTypes, possibleCallSignatures, possibleTypes, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  functionHeadOf,
  type FunctionNode,
  isFunctionNode,
  returnStatementsOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { expectsVoidFunction } from './expectations';
import { suggestionsFor } from './suggestions';

type MessageId = 'addVoid' | 'async' | 'returnsType' | 'returnsValue' | 'wrapBody';

/** Their values are no functions, so they cost no question to the compiler. */
const NEVER_CALLABLE =
  /^(?:(?:Array|Binary|Object|Unary|Update|JSXEmpty)Expression|JSX(?:Element|Fragment)|(?:Template)?Literal|SpreadElement|BlockStatement|TSEmptyBodyFunctionExpression)$/;

export default createRule<[{ allowReturnAny?: boolean }], MessageId>({
  name: 'strict-void-return',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow a function that returns a value where one that returns `void` is expected',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowReturnAny: {
            type: 'boolean',
            description: 'Allows a function that returns `any`: `onClick(() => JSON.parse(text))`.',
          },
        },
      },
    ],
    defaultOptions: [{ allowReturnAny: false }],
    messages: {
      async:
        'This function is async, but its place expects one that returns `void`, so nothing waits for it. Start the work in a function that returns nothing.',
      returnsType:
        'This function returns `{{type}}`, but its place expects one that returns `void`. Use a function that returns nothing.',
      returnsValue:
        'This returns a value of type `{{type}}`, but the function is expected to return `void`. Return nothing.',
      addVoid: 'Discard the result with `void`.',
      wrapBody: 'Move the body into an async function that is called at once.',
    },
  },
  create(context, [{ allowReturnAny }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isValue(type: Type): boolean {
      return possibleTypes(type).some(({ kind }) =>
        kind === 'any'
          ? !allowReturnAny
          : kind !== 'void' && kind !== 'undefined' && kind !== 'never',
      );
    }

    function check(value: TSESTree.Node | null): void {
      if (!value || NEVER_CALLABLE.test(value.type)) return;
      const result = possibleCallSignatures(types.typeOf(value))
        .map(({ returnType }) => returnType)
        .find(isValue);
      if (!result || !expectsVoidFunction(types, value as TSESTree.Expression)) return;
      if (isFunctionNode(value)) reportFunction(value, result);
      else context.report({ node: value, messageId: 'returnsType', data: { type: result.text } });
    }

    function reportFunction(fn: FunctionNode, result: Type): void {
      const { body, returnType } = fn;
      const data = { type: result.text };
      const loc = functionHeadOf(sourceCode, fn);
      if (fn.generator) {
        context.report({ loc, messageId: 'returnsType', data });
      } else if (fn.async) {
        context.report({ loc, messageId: 'async', suggest: suggestionsFor(sourceCode, fn) });
      } else if (body.type !== AST_NODE_TYPES.BlockStatement) {
        const suggest = suggestionsFor(sourceCode, fn);
        context.report({ node: body, messageId: 'returnsValue', data, suggest });
      } else if (returnType) {
        context.report({ node: returnType.typeAnnotation, messageId: 'returnsType', data });
      } else {
        returnStatementsOf(sourceCode, fn).forEach(checkReturn);
      }
    }

    function checkReturn(statement: TSESTree.ReturnStatement): void {
      const type = statement.argument && types.typeOf(statement.argument);
      if (!type || !isValue(type)) return;
      const node = sourceCode.getFirstToken(statement) ?? statement;
      context.report({ node, messageId: 'returnsValue', data: { type: type.text } });
    }

    function checkArguments(call: TSESTree.CallExpression | TSESTree.NewExpression): void {
      call.arguments.forEach(check);
    }

    function checkField({ value }: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      check(value);
    }

    return {
      AccessorProperty: checkField,
      ArrayExpression({ elements }) {
        elements.forEach(check);
      },
      ArrowFunctionExpression({ body }) {
        check(body);
      },
      AssignmentExpression({ right }) {
        check(right);
      },
      AssignmentPattern({ left, right }) {
        if (left.typeAnnotation) check(right);
      },
      CallExpression: checkArguments,
      JSXAttribute({ value }) {
        if (value?.type === AST_NODE_TYPES.JSXExpressionContainer) check(value.expression);
      },
      MethodDefinition({ kind, value }) {
        if (kind === 'method') check(value);
      },
      NewExpression: checkArguments,
      Property({ kind, parent, value }) {
        if (kind === 'init' && parent.type === AST_NODE_TYPES.ObjectExpression) check(value);
      },
      PropertyDefinition: checkField,
      ReturnStatement({ argument }) {
        check(argument);
      },
      VariableDeclarator({ id, init }) {
        if (id.typeAnnotation) check(init);
      },
    };
  },
});
