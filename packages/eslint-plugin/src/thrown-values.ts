import {
  adviceOnAny,
  isErrorObject,
  possibleTypes,
  type Type,
  typeMatchesSomeSpecifier,
  type Types,
  type TypeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, unwrap } from '@veritype/type-utils/syntax';

import { typeSpecifiersSchema } from './option-schemas';

/** The options that the rules about throwing and about rejecting share. */
export interface ThrowOptions {
  readonly allow?: readonly TypeSpecifier[];
  readonly allowThrowingAny?: boolean;
  readonly allowThrowingUnknown?: boolean;
}

export const throwOptionSchemas: Record<keyof ThrowOptions, JSONSchema.JSONSchema4> = {
  allow: { ...typeSpecifiersSchema, description: 'Types that may stand in for an `Error`.' },
  allowThrowingAny: { type: 'boolean', description: 'Allow values of type `any`.' },
  allowThrowingUnknown: { type: 'boolean', description: 'Allow values of type `unknown`.' },
};

/** The type of a value that should not be thrown. An assertion neither hides an `Error` nor makes one. */
export function unthrowableTypeOf(
  types: Types,
  node: TSESTree.Node,
  options: ThrowOptions,
): Type | undefined {
  const asserted = types.typeOf(node);
  if (typeMatchesSomeSpecifier(types, asserted, options.allow)) return undefined;
  const inner = unwrap(node);
  const actual = types.typeOf(inner);
  const isEvident =
    inner.type === AST_NODE_TYPES.Literal ||
    inner.type === AST_NODE_TYPES.ObjectExpression ||
    inner.type === AST_NODE_TYPES.TemplateLiteral;
  const type = isEvident || possibleTypes(actual).every(isErrorObject) ? actual : asserted;
  return isThrowable(types, type, options) ? undefined : type;
}

export function isThrowable(types: Types, type: Type, options: ThrowOptions): boolean {
  const isAllowed = (each: Type): boolean => typeMatchesSomeSpecifier(types, each, options.allow);
  return (
    isAllowed(type) ||
    possibleTypes(type).every((each) => {
      if (each.kind === 'any') return options.allowThrowingAny;
      if (each.kind === 'unknown') return options.allowThrowingUnknown;
      return each.kind === 'never' || isErrorObject(each) || isAllowed(each);
    })
  );
}

/** What a message says about a value that should not be thrown. */
export function describeThrown(
  types: Types,
  node: TSESTree.Node,
  type: Type,
): Record<string, string> {
  return {
    code: excerpt(types.sourceCode, node),
    type: type.isError ? 'any' : type.text,
    advice: type.isError
      ? adviceOnAny(types, node, type)
      : 'Narrow it, or wrap it in an `Error` as its `cause`.',
  };
}
