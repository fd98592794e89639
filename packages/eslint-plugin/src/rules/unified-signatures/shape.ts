import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { memberHolding, type SignatureNode } from '@veritype/type-utils/syntax';

export interface Parameter {
  readonly node: TSESTree.Parameter;
  /** Absent for a pattern. */
  readonly name: string | undefined;
  readonly annotation: TSESTree.TypeNode | undefined;
  readonly type: string;
  readonly kind: 'optional' | 'required' | 'rest' | 'this';
}

/** A signature as text that can be compared, whatever its spacing and comments. */
export interface Shape {
  readonly node: SignatureNode;
  readonly parameters: readonly Parameter[];
  /** What two overloads must share before their parameters are worth comparing. */
  readonly frame: string;
  readonly documentation: string | undefined;
}

export function shapeOf(sourceCode: Readonly<TSESLint.SourceCode>, node: SignatureNode): Shape {
  const textOf = (part: TSESTree.Node | undefined): string =>
    part
      ? sourceCode
          .getTokens(part)
          .map(({ value }) => value)
          .join(' ')
      : '';
  const parameters = node.params.map((parameter): Parameter => {
    const binding =
      parameter.type === AST_NODE_TYPES.TSParameterProperty ? parameter.parameter : parameter;
    const target = binding.type === AST_NODE_TYPES.RestElement ? binding.argument : binding;
    const name = target.type === AST_NODE_TYPES.Identifier ? target.name : undefined;
    const annotation = binding.typeAnnotation?.typeAnnotation;
    return {
      node: parameter,
      name,
      annotation,
      type: textOf(annotation),
      kind: kindOf(binding, name),
    };
  });
  const typeParameters = node.typeParameters?.params.map(({ name, constraint }) => [
    name.name,
    textOf(constraint),
  ]);
  const member = memberHolding(node);
  const owner =
    member.parent?.type === AST_NODE_TYPES.TSTypeLiteral ? undefined : member.parent?.parent;
  const outer = owner && 'typeParameters' in owner ? owner.typeParameters?.params : undefined;
  const takesOuterType = parameters.some(({ annotation }) =>
    outer?.some(({ name }) => isOrHolds(annotation, name.name)),
  );
  return {
    node,
    parameters,
    frame: JSON.stringify([typeParameters, textOf(node.returnType), takesOuterType]),
    documentation: sourceCode
      .getCommentsBefore(member)
      .findLast(({ type }) => type === AST_TOKEN_TYPES.Block)?.value,
  };
}

function kindOf(
  binding: Exclude<TSESTree.Parameter, TSESTree.TSParameterProperty>,
  name: string | undefined,
): Parameter['kind'] {
  if (binding.type === AST_NODE_TYPES.RestElement) return 'rest';
  if (name === 'this') return 'this';
  return binding.optional ? 'optional' : 'required';
}

/** Whether the type is the named one, or an array of it. */
function isOrHolds(type: TSESTree.TypeNode | undefined, name: string): boolean {
  if (type?.type === AST_NODE_TYPES.TSArrayType) return isOrHolds(type.elementType, name);
  return (
    type?.type === AST_NODE_TYPES.TSTypeReference &&
    type.typeName.type === AST_NODE_TYPES.Identifier &&
    type.typeName.name === name
  );
}
