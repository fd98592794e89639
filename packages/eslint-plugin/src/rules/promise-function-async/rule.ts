import {
  getTypes,
  isPromise,
  isTopType,
  possibleCallSignatures,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  functionHeadOf,
  type FunctionNode,
  implementsOverloads,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { actsAsAsync } from './fix-safety';

interface Options {
  readonly allowAny?: boolean;
  readonly allowedPromiseNames?: readonly string[];
  readonly checkArrowFunctions?: boolean;
  readonly checkFunctionDeclarations?: boolean;
  readonly checkFunctionExpressions?: boolean;
  readonly checkMethodDeclarations?: boolean;
}

type Problem = 'mayReturnPromise' | 'returnsPromise' | 'sometimesPromise';

export default createRule<[Options], Problem | 'addAsync'>({
  name: 'promise-function-async',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `async` on a function that returns a promise',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAny: {
            type: 'boolean',
            description: 'Allow functions that return `any` or `unknown`.',
          },
          allowedPromiseNames: {
            type: 'array',
            items: { type: 'string' },
            description: "Names further types that count as promises, such as `'Bluebird'`.",
          },
          checkArrowFunctions: { type: 'boolean', description: 'Check arrow functions.' },
          checkFunctionDeclarations: {
            type: 'boolean',
            description: 'Check function declarations.',
          },
          checkFunctionExpressions: {
            type: 'boolean',
            description: 'Check function expressions, and the methods of object literals.',
          },
          checkMethodDeclarations: { type: 'boolean', description: 'Check methods of classes.' },
        },
      },
    ],
    defaultOptions: [
      {
        allowAny: true,
        allowedPromiseNames: [],
        checkArrowFunctions: true,
        checkFunctionDeclarations: true,
        checkFunctionExpressions: true,
        checkMethodDeclarations: true,
      },
    ],
    messages: {
      returnsPromise:
        'This function returns `{{type}}` but is not `async`, so it can throw as well as reject. Mark it `async`.',
      sometimesPromise:
        'This function returns a promise only sometimes: its result is `{{type}}`. Mark it `async`, or write that return type out if it is meant.',
      mayReturnPromise:
        'This function returns `{{type}}`, which may be a promise. Mark it `async`, or give it a precise return type.',
      addAsync: 'Add `async`, so that it always returns a plain `Promise`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const promiseNames = new Set(options.allowedPromiseNames);

    function countsAsPromise(type: Type): boolean {
      return isPromise(type) || isNamedByOption(type);
    }

    /** `async` would lose `cancel` in `interface Upload extends Promise<void> { cancel(): void }`. */
    function hasOwnMembers(type: Type): boolean {
      if (isPlainPromise(type) || !isPromise(type) || isNamedByOption(type)) return false;
      const plain = types.checker.global('Promise')?.namedType.properties ?? [];
      return type.properties.some(({ name }) => !plain.some((each) => each.name === name));
    }

    function isNamedByOption(type: Type): boolean {
      if (promiseNames.size === 0) return false;
      const ancestors = new Set(type.intersectionMembers);
      for (const { alias, symbol, baseTypes } of ancestors) {
        if ([alias, symbol].some((each) => each && promiseNames.has(each.name))) return true;
        for (const base of baseTypes) ancestors.add(base.target);
      }
      return false;
    }

    function isChecked({ type, parent }: FunctionNode): boolean | undefined {
      if (type === AST_NODE_TYPES.ArrowFunctionExpression) return options.checkArrowFunctions;
      if (type === AST_NODE_TYPES.FunctionDeclaration) return options.checkFunctionDeclarations;
      if (parent.type === AST_NODE_TYPES.MethodDefinition) {
        return parent.kind === 'method' && options.checkMethodDeclarations;
      }
      const isAccessor = parent.type === AST_NODE_TYPES.Property && parent.kind !== 'init';
      return !isAccessor && options.checkFunctionExpressions;
    }

    function addAsync(node: FunctionNode): TSESLint.ReportFixFunction {
      const place = placeOfAsync(sourceCode, node);
      const isTight = /\w/.test(sourceCode.text.charAt(place.range[0] - 1));
      return (fixer) => fixer.insertTextBefore(place, isTight ? ' async ' : 'async ');
    }

    function check(node: FunctionNode): void {
      if (node.async || node.generator || !isChecked(node)) return;
      const signatures = possibleCallSignatures(types.typeOf(node));
      const results = signatures.map(({ returnType }) => returnType);
      const [first] = results;
      if (!first || results.some((result) => result.unionMembers.some(hasOwnMembers))) return;
      const report = (messageId: Problem, remedy?: 'fix' | 'suggest'): void => {
        context.report({
          loc: functionHeadOf(sourceCode, node),
          messageId,
          data: { type: first.text },
          fix: remedy === 'fix' ? addAsync(node) : null,
          suggest: remedy === 'suggest' ? [{ messageId: 'addAsync', fix: addAsync(node) }] : [],
        });
      };

      const declared = node.returnType && types.typeOf(node.returnType);
      if (results.every((result) => result.unionMembers.every(countsAsPromise))) {
        // `async` gives a plain `Promise`, and compiles under no other annotation.
        if (declared && !isPlainPromise(declared)) report('returnsPromise');
        else {
          const keepsType =
            results.every(isPlainPromise) && (declared ?? !results.some(isInferredDifferently));
          report('returnsPromise', keepsType && actsAsAsync(types, node) ? 'fix' : 'suggest');
        }
      } else if (!options.allowAny && results.every(isTopType)) {
        report('mayReturnPromise');
      } else if (
        !declared &&
        first.unionMembers.some(countsAsPromise) &&
        !implementsOverloads(sourceCode, node)
      ) {
        report('sometimesPromise', 'suggest');
      }
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});

function isPlainPromise(type: Type): boolean {
  return type.symbol?.name === 'Promise' && type.symbol.isBuiltIn;
}

/** Inferring the result of an `async` function widens a unique symbol, and unwraps `Awaited<T>`. */
function isInferredDifferently({ typeArguments: [value] }: Type): boolean {
  return (value?.unionMembers ?? []).some(
    ({ kind }) => kind === 'uniqueSymbol' || kind === 'conditional',
  );
}

/** What `async` goes before: it follows a method's decorators and modifiers. */
function placeOfAsync(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: FunctionNode,
): TSESTree.Node | TSESTree.Token {
  const { parent } = node;
  const isMethod =
    parent.type === AST_NODE_TYPES.MethodDefinition ||
    (parent.type === AST_NODE_TYPES.Property && parent.method);
  if (!isMethod || parent.value !== node) return node;
  if (!parent.computed) return parent.key;
  return sourceCode.getTokenBefore(parent.key, ({ value }) => value === '[') ?? parent.key;
}
