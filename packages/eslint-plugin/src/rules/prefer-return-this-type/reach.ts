import type { Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode, isModuleFile, staticKeyOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

export type Member =
  TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

const knownRisks = new WeakMap<TSESTree.Node, ReadonlySet<string | undefined> | 'all'>();

/**
 * Whether a narrower return type can break nothing. It can break an override that returns another
 * instance, in any file, and a variable that takes its type from the result.
 */
export function isOnlyUsedHere({ sourceCode, fileName, settings }: Types, member: Member): boolean {
  const owner = member.parent.parent;
  if (owner.parent === sourceCode.ast && !isModuleFile(sourceCode, fileName, settings))
    return false;
  let risks = knownRisks.get(owner);
  if (!risks) {
    risks = canBeExtended(sourceCode, owner) ? 'all' : membersWithKeptResults(sourceCode, owner);
    knownRisks.set(owner, risks);
  }
  return risks !== 'all' && !risks.has(staticKeyOf(member));
}

function canBeExtended(sourceCode: SourceCode, owner: Member['parent']['parent']): boolean {
  if (owner.type !== AST_NODE_TYPES.ClassDeclaration || owner.parent.type.startsWith('Export')) {
    return true;
  }
  const references = sourceCode.getDeclaredVariables(owner).flatMap((each) => each.references);
  return references.some(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type === AST_NODE_TYPES.NewExpression) return parent.callee !== identifier;
    return (
      parent.type !== AST_NODE_TYPES.TSTypeReference &&
      parent.type !== AST_NODE_TYPES.MemberExpression &&
      parent.type !== AST_NODE_TYPES.BinaryExpression
    );
  });
}

/** The members whose result the class does more with than to chain, return or discard it. */
function membersWithKeptResults(
  sourceCode: SourceCode,
  owner: TSESTree.Node,
): Set<string | undefined> {
  const kept = new Set<string | undefined>();
  forEachNode(sourceCode, owner, (node) => {
    if (node.type !== AST_NODE_TYPES.ThisExpression) return;
    const chain: (string | undefined)[] = [];
    let end: TSESTree.Node = node;
    for (; end.parent && continuesChain(end.parent, end); end = end.parent) {
      if (end.parent.type === AST_NODE_TYPES.MemberExpression) chain.push(staticKeyOf(end.parent));
    }
    const use = end.parent?.type;
    if (use === AST_NODE_TYPES.ExpressionStatement || use === AST_NODE_TYPES.ReturnStatement)
      return;
    for (const name of chain) kept.add(name);
  });
  return kept;
}

function continuesChain(parent: TSESTree.Node, child: TSESTree.Node): boolean {
  return (
    (parent.type === AST_NODE_TYPES.MemberExpression && parent.object === child) ||
    (parent.type === AST_NODE_TYPES.CallExpression && parent.callee === child)
  );
}
