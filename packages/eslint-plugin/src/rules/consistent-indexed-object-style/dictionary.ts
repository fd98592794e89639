import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode, variableOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A type that a `Record` can stand for. */
export interface Dictionary {
  readonly key: TSESTree.TypeNode;
  readonly value: TSESTree.TypeNode | undefined;
  /** The utility types around the `Record`, from the inside out. */
  readonly wrappers: readonly string[];
  /** False if the `Record` may be a slightly different type. */
  readonly isExact: boolean;
}

export function indexSignatureIn([only, other]: readonly TSESTree.TypeElement[]):
  Dictionary | undefined {
  if (other || only?.type !== AST_NODE_TYPES.TSIndexSignature) return undefined;
  const [parameter] = only.parameters;
  const key = parameter?.type === AST_NODE_TYPES.Identifier && parameter.typeAnnotation;
  if (!key || !only.typeAnnotation) return undefined;
  return {
    key: key.typeAnnotation,
    value: only.typeAnnotation.typeAnnotation,
    wrappers: only.readonly ? ['Readonly'] : [],
    isExact: true,
  };
}

export function mappedDictionary(
  sourceCode: SourceCode,
  node: TSESTree.TSMappedType,
): Dictionary | undefined {
  const { constraint: key, typeAnnotation: value, nameType, optional, readonly } = node;
  if (nameType || copiesModifiers(sourceCode, key)) return undefined;
  const parameter = sourceCode.getScope(key).set.get(node.key.name);
  if (parameter?.references.length !== 0) return undefined;
  const wrappers = [
    ...(optional ? [optional === '-' ? 'Required' : 'Partial'] : []),
    ...(readonly && readonly !== '-' ? ['Readonly'] : []),
  ];
  // `Keys<T>` may be another name for `keyof T`.
  const mayBeKeyof =
    key.type === AST_NODE_TYPES.TSTypeReference &&
    key.typeArguments !== undefined &&
    !/^(?:Exclude|Extract)$/.test(sourceCode.getText(key.typeName));
  // While `K` is generic, `{ [P in K]?: V }` accepts objects that `Partial<Record<K, V>>` does not.
  const isOpaque = wrappers.length > 0 && isGeneric(sourceCode, key);
  return { key, value, wrappers, isExact: !mayBeKeyof && !isOpaque };
}

function isGeneric(sourceCode: SourceCode, type: TSESTree.TypeNode): boolean {
  let found = false;
  forEachNode(sourceCode, type, (node) => {
    found ||=
      node.type === AST_NODE_TYPES.TSThisType ||
      (node.type === AST_NODE_TYPES.Identifier &&
        variableOf(sourceCode, node)?.defs[0]?.node.type === AST_NODE_TYPES.TSTypeParameter);
  });
  return found;
}

/** A type that maps over `keyof T` keeps the `?` and `readonly` of `T`. A `Record` does not. */
function copiesModifiers(sourceCode: SourceCode, key: TSESTree.TypeNode): boolean {
  const isKeyof = (type: TSESTree.TypeNode | undefined): boolean =>
    type?.type === AST_NODE_TYPES.TSTypeOperator && type.operator === 'keyof';
  if (key.type !== AST_NODE_TYPES.TSTypeReference) return isKeyof(key);
  if (key.typeName.type !== AST_NODE_TYPES.Identifier) return false;
  return (variableOf(sourceCode, key.typeName)?.defs ?? []).some(
    ({ node }) => node.type === AST_NODE_TYPES.TSTypeParameter && isKeyof(node.constraint),
  );
}

export function recordText(sourceCode: SourceCode, { key, value, wrappers }: Dictionary): string {
  const record = `Record<${sourceCode.getText(key)}, ${value ? sourceCode.getText(value) : 'any'}>`;
  return wrappers.reduce((inner, wrapper) => `${wrapper}<${inner}>`, record);
}
