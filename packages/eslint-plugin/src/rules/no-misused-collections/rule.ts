import { getTypes, possibleCallSignatures, printPath } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  excerpt,
  globalNamedBy,
  operandText,
  Precedence,
  replaceExpression,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { methodMeantBy } from './in-operator';
import { keylessIn, lostInJson, type Opaque } from './opaque';

type MessageId = 'asksForProperty' | 'noJson' | 'noKeys' | 'replace';

const ITERATORS = new Set(['entries', 'keys', 'values']);
const KEY_READERS = new Set([...ITERATORS, 'getOwnPropertyNames', 'hasOwn']);

const TO_READ: Readonly<Record<Opaque, string>> = {
  map: 'Use the methods of the map',
  promise: 'Await the promise first',
  set: 'Use the methods of the set',
};
const TO_WRITE: Readonly<Record<Opaque, string>> = {
  map: 'Convert the map with `Object.fromEntries`, or pass a replacer',
  promise: 'Await the promise first',
  set: 'Spread the set into an array, or pass a replacer',
};

export default createRule<[], MessageId>({
  name: 'no-misused-collections',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow treating the contents of a collection or a promise as its properties',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      noKeys:
        '`{{reader}}` finds nothing in `{{code}}`: a `{{type}}` does not keep its contents in properties. {{advice}}.',
      noJson:
        '`JSON.stringify` writes `{{code}}` as `{}`: a `{{type}}` does not keep its contents in properties. {{advice}}.',
      asksForProperty:
        '`in` asks whether `{{code}}` has a property of that name, not an element: its type is `{{type}}`. Use `{{method}}`.',
      replace: 'Use `{{code}}`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function replacing(
      node: TSESTree.Node,
      kept: readonly TSESTree.Node[],
      text: string,
    ): TSESLint.SuggestionReportDescriptor<MessageId>[] {
      if (wouldLoseComments(sourceCode, node, kept)) return [];
      const replacement = { text, precedence: Precedence.Member };
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        replaceExpression(fixer, sourceCode, node, replacement);
      return [{ messageId: 'replace', data: { code: text }, fix }];
    }

    function checkKeys(node: TSESTree.Node, value: TSESTree.Node, method?: string): void {
      const type = types.typeOf(value);
      const keyless = keylessIn(type);
      if (!keyless) return;
      const canIterate =
        method !== undefined &&
        ITERATORS.has(method) &&
        keyless.type === type &&
        !!type.property(method);
      const receiver = operandText(sourceCode, value, Precedence.Member);
      context.report({
        node,
        messageId: 'noKeys',
        data: {
          reader: method === undefined ? 'for…in' : `Object.${method}`,
          code: excerpt(sourceCode, value),
          type: keyless.type.text,
          advice: TO_READ[keyless.kind],
        },
        suggest: canIterate ? replacing(node, [value], `[...${receiver}.${method}()]`) : [],
      });
    }

    function checkJson(call: TSESTree.CallExpression, value: TSESTree.Node): void {
      const [, replacer] = call.arguments;
      if (replacer && !isNoReplacer(replacer)) return;
      const lost = lostInJson(types.typeOf(value));
      if (!lost) return;
      const root =
        value.type === AST_NODE_TYPES.ObjectExpression ||
        value.type === AST_NODE_TYPES.ArrayExpression
          ? ''
          : excerpt(sourceCode, value);
      const data = {
        code: printPath(lost.path, root),
        type: lost.type.text,
        advice: TO_WRITE[lost.kind],
      };
      context.report({ node: call, messageId: 'noJson', data });
    }

    function isNoReplacer(argument: TSESTree.Node): boolean {
      return types
        .typeOf(argument)
        .unionMembers.every(({ kind }) => kind === 'null' || kind === 'undefined');
    }

    return {
      CallExpression(call) {
        const [value] = call.arguments;
        const method = calledMethodOf(sourceCode, call);
        if (!method || !value || value.type === AST_NODE_TYPES.SpreadElement) return;
        const { name, receiver } = method;
        if (name === 'stringify' && globalNamedBy(sourceCode, receiver, ['JSON'])) {
          checkJson(call, value);
        } else if (KEY_READERS.has(name) && globalNamedBy(sourceCode, receiver, ['Object'])) {
          checkKeys(call, value, name);
        }
      },
      ForInStatement({ right }) {
        checkKeys(right, right);
      },
      BinaryExpression(node) {
        const method = node.operator === 'in' && methodMeantBy(types, node);
        if (!method) return;
        const { left, right } = node;
        const collection = types.typeOf(right);
        const [signature] = possibleCallSignatures(collection.property(method)?.type ?? collection);
        const element = signature?.parameterTypes[0];
        const fits = element && types.typeOf(left).isAssignableTo(element);
        const receiver = operandText(sourceCode, right, Precedence.Member);
        const key = operandText(sourceCode, left, Precedence.Assignment);
        context.report({
          node,
          messageId: 'asksForProperty',
          data: { code: excerpt(sourceCode, right), type: collection.text, method },
          suggest: fits ? replacing(node, [left, right], `${receiver}.${method}(${key})`) : [],
        });
      },
    };
  },
});
