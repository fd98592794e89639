import {
  destinationOf,
  hasCircularInitializer,
  isIdenticalTo,
  isTopType,
  typeGivenByContext,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { hasFreshObject, isHolder, returnedExpressionsOf } from '@veritype/type-utils/syntax';

import { needsAnnotationToAssert } from './assertion-calls';

export type Callback = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression;

export interface AnnotatedParameter {
  readonly parameter: TSESTree.Parameter;
  readonly annotation: TSESTree.TSTypeAnnotation;
}

/** The parameters whose annotation says what the callback's context says. */
export function parametersGivenByContext(types: Types, callback: Callback): AnnotatedParameter[] {
  if (callback.parent.type === AST_NODE_TYPES.MethodDefinition) return [];
  return callback.params
    .filter((each) => each.type !== AST_NODE_TYPES.Identifier || each.name !== 'this')
    .flatMap((parameter, position) => {
      const annotation = plainAnnotationOf(parameter);
      const isGiven =
        annotation &&
        repeatsContext(types, callback, position, annotation) &&
        !needsAnnotationToAssert(types.typeOf(annotation));
      return isGiven ? [{ parameter, annotation }] : [];
    });
}

export function isReturnTypeGiven(types: Types, callback: Callback): boolean {
  const { returnType, generator, parent } = callback;
  if (!returnType || generator || parent.type === AST_NODE_TYPES.MethodDefinition) return false;
  if (returnType.typeAnnotation.type === AST_NODE_TYPES.TSTypePredicate) return false;
  if (!repeatsContext(types, callback, 'return', returnType)) return false;

  // A context lets a `void` function return anything, and does not look for excess properties.
  const declared = types.typeOf(returnType);
  const results = returnedExpressionsOf(types.sourceCode, callback);
  if (declared.kind === 'void' || declared.kind === 'never' || isTopType(declared)) return false;
  if (results.length === 0 || results.some(hasFreshObject)) return false;
  return !isInCircularInitializer(types, callback);
}

/** `?`, `...` and a default each change the type that a context gives. */
function plainAnnotationOf(parameter: TSESTree.Parameter): TSESTree.TSTypeAnnotation | undefined {
  switch (parameter.type) {
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.ObjectPattern:
      return parameter.optional ? undefined : parameter.typeAnnotation;
    default:
      return undefined;
  }
}

function repeatsContext(
  types: Types,
  callback: Callback,
  part: number | 'return',
  annotation: TSESTree.TSTypeAnnotation,
): boolean {
  const given = typeGivenByContext(types, callback, part);
  if (!given || given.isError) return false;
  const declared = types.typeOf(annotation);
  return !declared.isError && isIdenticalTo(declared, given);
}

/** Whether the callback is an argument of a call whose result it refers to. */
function isInCircularInitializer({ sourceCode }: Types, callback: Callback): boolean {
  const { receiver } = destinationOf(callback);
  const outer = destinationOf(receiver).receiver;
  return !isHolder(receiver) && isHolder(outer) && hasCircularInitializer(sourceCode, outer);
}
