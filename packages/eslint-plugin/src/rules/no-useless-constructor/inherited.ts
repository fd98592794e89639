import {
  isIdenticalTo,
  maximumArgumentCount,
  minimumArgumentCount,
  parameterTypeAt,
  type Signature,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { variableOf } from '@veritype/type-utils/syntax';

/** Whether the class would inherit a constructor that is as public, and takes the same arguments. */
export function inheritsTheSame(types: Types, node: TSESTree.MethodDefinition): boolean {
  const { superClass } = node.parent.parent;
  const own = types.declarationOf(node)?.signature;
  const [statement] = node.value.body?.body ?? [];
  const call = statement?.type === AST_NODE_TYPES.ExpressionStatement && statement.expression;
  if (!superClass || !own || !call || call.type !== AST_NODE_TYPES.CallExpression) return false;
  // Only the signature of the call has the type arguments of `extends Box<string>`.
  return [types.signatureOf(call) ?? [], types.typeOf(superClass).constructSignatures]
    .flat()
    .some(
      (inherited) =>
        !inherited.declaration?.hasModifier('Protected') && takeTheSame(own, inherited),
    );
}

function takeTheSame(one: Signature, other: Signature): boolean {
  const count = maximumArgumentCount(one);
  if (count !== maximumArgumentCount(other)) return false;
  if (minimumArgumentCount(one) !== minimumArgumentCount(other)) return false;
  const length =
    count === Infinity ? Math.max(one.parameters.length, other.parameters.length) : count;
  return Array.from({ length }).every((_, position) => {
    const [a, b] = [parameterTypeAt(one, position), parameterTypeAt(other, position)];
    return !!a && !!b && isIdenticalTo(a, b);
  });
}

/** The same question without types, for a base class that the file declares. */
export function repeatsLocalBase(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.MethodDefinition,
): boolean {
  const { superClass } = node.parent.parent;
  const base =
    superClass?.type === AST_NODE_TYPES.Identifier &&
    variableOf(sourceCode, superClass)?.defs[0]?.node;
  if (!base || base.type !== AST_NODE_TYPES.ClassDeclaration) return false;
  const inherited = base.body.body.find(
    (each): each is TSESTree.MethodDefinition =>
      each.type === AST_NODE_TYPES.MethodDefinition && each.kind === 'constructor',
  );
  if (!inherited) return !base.superClass && node.value.params.length === 0;
  const spelling = ({ value }: TSESTree.MethodDefinition): string =>
    value.params
      .map((each) => (each.type === AST_NODE_TYPES.TSParameterProperty ? each.parameter : each))
      .map((each) => sourceCode.getText(each).replace(/[\w$]+/, ''))
      .join();
  return inherited.accessibility !== 'protected' && spelling(inherited) === spelling(node);
}
