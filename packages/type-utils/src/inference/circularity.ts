import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { MAX_CYCLE_DEPENDENTS } from '../limits';
import { isFunctionNode } from '../syntax/functions';
import { enclosingLoop } from '../syntax/loops';
import { staticKeyOf } from '../syntax/names';
import { forEachNode } from '../syntax/traverse';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Property = TSESTree.AccessorProperty | TSESTree.PropertyDefinition;

/**
 * Whether the initializer of a variable or a property leads back to it within the file, so that the
 * compiler could not infer its type: through a callback, another declaration, or the next turn of a
 * loop.
 *
 * @example
 * const needsAnnotation = hasCircularInitializer(sourceCode, declarator);
 */
export function hasCircularInitializer(
  sourceCode: SourceCode,
  declaration: Property | TSESTree.VariableDeclarator,
): boolean {
  const loop = enclosingLoop(declaration);
  const dependents = new Set<TSESTree.Node>([declaration]);
  for (const dependent of dependents) {
    for (const use of usesOf(sourceCode, dependent)) {
      for (const next of typedBy(use, loop !== undefined)) {
        if (next === declaration) return true;
        dependents.add(next);
      }
      if (dependents.size > MAX_CYCLE_DEPENDENTS) return false;
    }
  }
  return false;
}

/** The declarations whose type, and in a loop the assignments whose narrowing, a use can affect. */
function typedBy(use: TSESTree.Node, isInLoop: boolean): TSESTree.Node[] {
  const found: TSESTree.Node[] = [];
  for (let at = use.parent; at; at = at.parent) {
    switch (at.type) {
      case AST_NODE_TYPES.AssignmentExpression:
        if (isInLoop && use.range[0] >= at.right.range[0]) found.push(at);
        break;
      case AST_NODE_TYPES.VariableDeclarator:
        found.push(at);
        break;
      case AST_NODE_TYPES.FunctionDeclaration:
        return at.returnType ? found : [...found, at];
      case AST_NODE_TYPES.MethodDefinition:
        return at.value.returnType ? found : [...found, at];
      case AST_NODE_TYPES.AccessorProperty:
      case AST_NODE_TYPES.PropertyDefinition:
        return [...found, at];
      default:
        // The body of an annotated callback is not read to type it.
        if (isFunctionNode(at) && at.returnType && use.range[0] >= at.body.range[0]) {
          const isContextual = at.parent.type.endsWith('Expression');
          if (!isContextual) return found;
        }
    }
  }
  return found;
}

function usesOf(sourceCode: SourceCode, node: TSESTree.Node): readonly TSESTree.Node[] {
  const readsOf = (variable: TSESLint.Scope.Variable | null | undefined): TSESTree.Node[] =>
    variable?.references.filter((each) => !each.isWriteOnly()).map((each) => each.identifier) ?? [];
  switch (node.type) {
    case AST_NODE_TYPES.AssignmentExpression: {
      const { left } = node;
      if (left.type === AST_NODE_TYPES.MemberExpression) return accessesOf(sourceCode, left);
      return sourceCode
        .getScope(node)
        .references.filter(
          ({ identifier: { range } }) => left.range[0] <= range[0] && range[1] <= left.range[1],
        )
        .flatMap(({ resolved }) => readsOf(resolved));
    }
    case AST_NODE_TYPES.AccessorProperty:
    case AST_NODE_TYPES.MethodDefinition:
    case AST_NODE_TYPES.PropertyDefinition:
      return accessesOf(sourceCode, node);
    case AST_NODE_TYPES.FunctionDeclaration:
      return node.id ? readsOf(sourceCode.getDeclaredVariables(node)[0]) : [];
    default:
      return sourceCode.getDeclaredVariables(node).flatMap(readsOf);
  }
}

const accesses = new WeakMap<SourceCode, Map<string | undefined, TSESTree.Node[]>>();

/** The file's accesses to any property of the same name. */
function accessesOf(
  sourceCode: SourceCode,
  member: Parameters<typeof staticKeyOf>[0],
): readonly TSESTree.Node[] {
  let byKey = accesses.get(sourceCode);
  if (!byKey) {
    const index = new Map<string | undefined, TSESTree.Node[]>();
    forEachNode(sourceCode, sourceCode.ast, (node) => {
      if (node.type !== AST_NODE_TYPES.MemberExpression) return;
      const key = staticKeyOf(node);
      const others = index.get(key);
      if (others) others.push(node);
      else index.set(key, [node]);
    });
    accesses.set(sourceCode, (byKey = index));
  }
  return byKey.get(staticKeyOf(member)) ?? [];
}
