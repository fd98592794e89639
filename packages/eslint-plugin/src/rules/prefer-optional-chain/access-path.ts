import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode, isParenthesized, staticKeyOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

export type Access = TSESTree.CallExpression | TSESTree.MemberExpression;

/** An expression as a root and the accesses and calls on it: `a`, `.b`, `(c)`. */
export interface AccessPath {
  readonly root: TSESTree.Node;
  readonly accesses: readonly Access[];
}

export function targetOf(access: Access): TSESTree.Node {
  return access.type === AST_NODE_TYPES.CallExpression ? access.callee : access.object;
}

export function accessPathOf(sourceCode: SourceCode, node: TSESTree.Node): AccessPath {
  const accesses: Access[] = [];
  let at = node;
  // Parentheses end an optional chain, so what is inside them is one opaque root.
  while (at === node || !isParenthesized(sourceCode, at)) {
    if (at.type === AST_NODE_TYPES.CallExpression || at.type === AST_NODE_TYPES.MemberExpression) {
      accesses.push(at);
      at = targetOf(at);
    } else if (
      at.type === AST_NODE_TYPES.ChainExpression ||
      at.type === AST_NODE_TYPES.TSNonNullExpression
    ) {
      at = at.expression;
    } else break;
  }
  return { root: at, accesses: accesses.reverse() };
}

/** Whether `path` begins with all of `prefix`, whichever of them spells `?.`. */
export function startsWith(sourceCode: SourceCode, path: AccessPath, prefix: AccessPath): boolean {
  return (
    isSameCode(sourceCode, path.root, prefix.root) &&
    prefix.accesses.every((access, index) => {
      const other = path.accesses[index];
      return other !== undefined && isSameAccess(sourceCode, access, other);
    })
  );
}

function isSameAccess(sourceCode: SourceCode, a: Access, b: Access): boolean {
  if (a.type === AST_NODE_TYPES.MemberExpression && b.type === AST_NODE_TYPES.MemberExpression) {
    const [keyOfA, keyOfB] = [staticKeyOf(a), staticKeyOf(b)];
    if (keyOfA !== undefined || keyOfB !== undefined) return keyOfA === keyOfB;
    return isSameCode(sourceCode, a.property, b.property);
  }
  if (a.type !== AST_NODE_TYPES.CallExpression || b.type !== AST_NODE_TYPES.CallExpression) {
    return false;
  }
  const inputsOf = (call: TSESTree.CallExpression): TSESTree.Node[] => [
    ...(call.typeArguments?.params ?? []),
    ...call.arguments,
  ];
  const [ofA, ofB] = [inputsOf(a), inputsOf(b)];
  return (
    ofA.length === ofB.length &&
    ofA.every((input, index) => isSameCode(sourceCode, input, ofB[index] ?? b))
  );
}

const NEVER_THE_SAME = new Set([
  AST_NODE_TYPES.AssignmentExpression,
  AST_NODE_TYPES.NewExpression,
  AST_NODE_TYPES.UpdateExpression,
  AST_NODE_TYPES.YieldExpression,
]);

function isSameCode(sourceCode: SourceCode, a: TSESTree.Node, b: TSESTree.Node): boolean {
  if (a.type !== b.type) return false;
  const [ofA, ofB] = [sourceCode.getTokens(a), sourceCode.getTokens(b)];
  return (
    ofA.length === ofB.length &&
    ofA.every(({ value }, index) => value === ofB[index]?.value) &&
    !containsNode(sourceCode, a, ({ type }) => NEVER_THE_SAME.has(type))
  );
}

export function containsNode(
  sourceCode: SourceCode,
  root: TSESTree.Node,
  matches: (node: TSESTree.Node) => boolean,
): boolean {
  let found = false;
  forEachNode(sourceCode, root, (node) => {
    found ||= matches(node);
    return found ? 'skip' : undefined;
  });
  return found;
}
