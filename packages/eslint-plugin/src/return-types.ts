// What `explicit-function-return-type` and `explicit-module-boundary-types` agree on.

import {
  AST_NODE_TYPES,
  type JSONSchema,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  type FunctionNode,
  isConstAssertion,
  isFunctionNode,
  isTypeAssertion,
  returnStatementsOf,
  staticKeyOf,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;
export type AnyFunction = FunctionNode | TSESTree.TSEmptyBodyFunctionExpression;

export interface ReturnTypeOptions {
  allowDirectConstAssertionInArrowFunctions?: boolean;
  allowedNames?: string[];
  allowHigherOrderFunctions?: boolean;
  allowTypedFunctionExpressions?: boolean;
}

export const RETURN_TYPE_DEFAULTS: ReturnTypeOptions = {
  allowDirectConstAssertionInArrowFunctions: true,
  allowedNames: [],
  allowHigherOrderFunctions: true,
  allowTypedFunctionExpressions: true,
};

export const returnTypeOptionsSchema: Record<keyof ReturnTypeOptions, JSONSchema.JSONSchema4> = {
  allowDirectConstAssertionInArrowFunctions: {
    type: 'boolean',
    description: 'Allow an arrow function whose body is an `as const`: `() => [1, 2] as const`.',
  },
  allowedNames: {
    type: 'array',
    items: { type: 'string' },
    description: 'The names of functions and methods that are not checked.',
  },
  allowHigherOrderFunctions: {
    type: 'boolean',
    description:
      'Allow a function that returns only functions, as the outer one of `() => (): number => 1` does.',
  },
  allowTypedFunctionExpressions: {
    type: 'boolean',
    description:
      'Allow a function whose place gives it a type: `const f: Handler = () => 1`, `list.map(() => 1)`, or the result of a function that has a return type.',
  },
};

/** Whether the function could have a return type, has none, and the options do not excuse that. */
export function lacksReturnType(
  sourceCode: SourceCode,
  node: AnyFunction,
  options: ReturnTypeOptions,
): boolean {
  const { parent } = node;
  if (node.returnType) return false;
  if ('kind' in parent && (parent.kind === 'constructor' || parent.kind === 'set')) return false;
  if (!isFunctionNode(node)) return true;
  if (options.allowDirectConstAssertionInArrowFunctions && isAssertedConst(node.body)) return false;
  return !options.allowHigherOrderFunctions || functionsReturnedBy(sourceCode, node).length === 0;
}

function isAssertedConst(body: TSESTree.Node): boolean {
  return body.type === AST_NODE_TYPES.TSSatisfiesExpression
    ? isAssertedConst(body.expression)
    : isTypeAssertion(body) && isConstAssertion(body);
}

/** The functions that a function returns, if it returns nothing else. */
export function functionsReturnedBy(sourceCode: SourceCode, node: FunctionNode): FunctionNode[] {
  const results = node.expression
    ? [node.body]
    : returnStatementsOf(sourceCode, node).map(({ argument }) => argument);
  const functions = results.filter((each) => each !== null && isFunctionNode(each));
  return functions.length === results.length ? functions : [];
}

/** Whether the function's own name, or that of the variable or member that holds it, is listed. */
export function hasAllowedName(
  { id, parent }: AnyFunction,
  { allowedNames = [] }: ReturnTypeOptions,
): boolean {
  const holder =
    parent.type === AST_NODE_TYPES.VariableDeclarator && 'name' in parent.id
      ? parent.id.name
      : undefined;
  const key = 'key' in parent && 'computed' in parent ? staticKeyOf(parent) : undefined;
  return allowedNames.some((name) => name === id?.name || name === holder || name === key);
}

/** Whether the place of an expression states its type: an annotation, an assertion or a parameter. */
export function isInTypedPlace(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
    case AST_NODE_TYPES.JSXExpressionContainer:
    case AST_NODE_TYPES.JSXSpreadAttribute:
    case AST_NODE_TYPES.NewExpression:
      return true;
    case AST_NODE_TYPES.CallExpression:
      return parent.callee !== node;
    case AST_NODE_TYPES.Property:
      return isInTypedPlace(parent.parent);
    case AST_NODE_TYPES.AssignmentPattern:
      return parent.left.typeAnnotation !== undefined;
    default:
      return parent !== undefined && isAnnotatedHolder(parent) === true;
  }
}

/** Undefined for a node that is neither a variable nor a property of a class. */
function isAnnotatedHolder(node: TSESTree.Node): boolean | undefined {
  if (node.type === AST_NODE_TYPES.VariableDeclarator) return node.id.typeAnnotation !== undefined;
  return node.type === AST_NODE_TYPES.PropertyDefinition ||
    node.type === AST_NODE_TYPES.AccessorProperty
    ? node.typeAnnotation !== undefined
    : undefined;
}

/** Whether the function is a result of another, whose type is written and so covers this one's. */
export function isCoveredByOuterType(node: AnyFunction): boolean {
  const { parent } = node;
  const mayBeResult =
    parent.type === AST_NODE_TYPES.ReturnStatement ||
    parent.type === AST_NODE_TYPES.ArrowFunctionExpression ||
    (parent.type === AST_NODE_TYPES.Property && node.expression);
  if (!mayBeResult) return false;
  for (let at: TSESTree.Node = parent; at.parent; at = at.parent) {
    if (at.type === AST_NODE_TYPES.ExpressionStatement) return false;
    const isAnnotated = isFunctionNode(at) && at.returnType ? true : isAnnotatedHolder(at);
    if (isAnnotated !== undefined) return isAnnotated;
  }
  return false;
}
