import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isGlobalType } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** An array type, however it is written. */
export interface ArraySpelling {
  readonly node: TSESTree.TypeNode;
  readonly element: TSESTree.TypeNode;
  readonly isReadonly: boolean;
}

const NAMES = new Set(['Array', 'Readonly', 'ReadonlyArray']);

const LOOSER_THAN_BRACKETS = new Set([
  AST_NODE_TYPES.TSConditionalType,
  AST_NODE_TYPES.TSConstructorType,
  AST_NODE_TYPES.TSFunctionType,
  AST_NODE_TYPES.TSInferType,
  AST_NODE_TYPES.TSIntersectionType,
  AST_NODE_TYPES.TSTypeOperator,
  AST_NODE_TYPES.TSUnionType,
]);

/** Reads `Array<T>`, `ReadonlyArray<T>` and `Readonly<T[]>`. */
export function genericSpellingOf(
  sourceCode: SourceCode,
  node: TSESTree.TSTypeReference,
): ArraySpelling | undefined {
  const { typeName, typeArguments } = node;
  if (typeName.type !== AST_NODE_TYPES.Identifier || !NAMES.has(typeName.name)) return undefined;
  const [argument, extra] = typeArguments?.params ?? [];
  if (!argument || extra || !isGlobalType(sourceCode, typeName)) return undefined;
  if (typeName.name !== 'Readonly') {
    return { node, element: argument, isReadonly: typeName.name === 'ReadonlyArray' };
  }
  return argument.type === AST_NODE_TYPES.TSArrayType
    ? { node, element: argument.elementType, isReadonly: true }
    : undefined;
}

/** A keyword, a name without type arguments, or an array of those. */
export function isSimple(type: TSESTree.TypeNode): boolean {
  if (type.type === AST_NODE_TYPES.TSTypeReference) {
    const { typeName, typeArguments } = type;
    const isArray = typeName.type === AST_NODE_TYPES.Identifier && typeName.name === 'Array';
    return !typeArguments || (isArray && typeArguments.params.every(isSimple));
  }
  return (
    type.type === AST_NODE_TYPES.TSArrayType ||
    type.type === AST_NODE_TYPES.TSThisType ||
    type.type.endsWith('Keyword')
  );
}

/** The array as `T[]` or `readonly T[]`, with the parentheses that its place needs. */
export function shortText(
  sourceCode: SourceCode,
  { node, element, isReadonly }: ArraySpelling,
): string {
  const written = sourceCode.getText(element);
  const array = LOOSER_THAN_BRACKETS.has(element.type) ? `(${written})[]` : `${written}[]`;
  if (!isReadonly) return array;
  return sourceCode.getTokenAfter(node)?.value === '[' && isBeforeBrackets(node)
    ? `(readonly ${array})`
    : `readonly ${array}`;
}

function isBeforeBrackets({ parent }: TSESTree.TypeNode): boolean {
  return (
    parent.type === AST_NODE_TYPES.TSArrayType || parent.type === AST_NODE_TYPES.TSIndexedAccessType
  );
}
