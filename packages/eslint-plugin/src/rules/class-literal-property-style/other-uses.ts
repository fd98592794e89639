import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  forEachNode,
  isFunctionNode,
  memberNameOf,
  staticKeyOf,
  variableOf,
  writeOf,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

function namesakesIn(sourceCode: SourceCode, { body }: Class, member: Member): Member[] {
  const name = memberNameOf(sourceCode, member);
  return body.body.filter(
    (each): each is Member =>
      (each.type === AST_NODE_TYPES.MethodDefinition ||
        each.type === AST_NODE_TYPES.PropertyDefinition) &&
      each.static === member.static &&
      memberNameOf(sourceCode, each) === name,
  );
}

export function hasSetter(sourceCode: SourceCode, getter: Member): boolean {
  return namesakesIn(sourceCode, getter.parent.parent, getter).length > 1;
}

export function isAssignedInConstructor(sourceCode: SourceCode, field: Member): boolean {
  const constructor = field.parent.body.findLast(
    (each): each is TSESTree.MethodDefinition =>
      each.type === AST_NODE_TYPES.MethodDefinition && each.kind === 'constructor',
  );
  if (field.static || !constructor?.value.body) return false;
  const written = new Set<string | undefined>();
  forEachNode(sourceCode, constructor.value.body, (node) => {
    const isOwn =
      node.type === AST_NODE_TYPES.MemberExpression &&
      node.object.type === AST_NODE_TYPES.ThisExpression;
    if (isOwn && writeOf(node)) written.add(staticKeyOf(node));
    return isFunctionNode(node) ? 'skip' : undefined;
  });
  return written.has(memberNameOf(sourceCode, field));
}

/** Whether a base class or a subclass in this file has it too: a field cannot override a getter. */
export function isRedeclared(sourceCode: SourceCode, member: Member): boolean {
  if (member.key.type === AST_NODE_TYPES.PrivateIdentifier) return false;
  const own = member.parent.parent;
  return [baseOf, subclassesOf].some((step) => {
    const relatives = new Set(step(sourceCode, own));
    for (const relative of relatives) {
      if (namesakesIn(sourceCode, relative, member).length > 0) return true;
      for (const next of step(sourceCode, relative)) relatives.add(next);
    }
    return false;
  });
}

function baseOf(sourceCode: SourceCode, { superClass }: Class): Class[] {
  if (superClass?.type !== AST_NODE_TYPES.Identifier) return [];
  const definitions = variableOf(sourceCode, superClass)?.defs ?? [];
  return definitions.map(({ node }): TSESTree.Node => node).filter(isClass);
}

function subclassesOf(sourceCode: SourceCode, base: Class): Class[] {
  return sourceCode
    .getDeclaredVariables(base)
    .flatMap(({ references }) => references)
    .map(({ identifier }) => identifier.parent)
    .filter(isClass);
}

function isClass(node: TSESTree.Node): node is Class {
  return (
    node.type === AST_NODE_TYPES.ClassDeclaration || node.type === AST_NODE_TYPES.ClassExpression
  );
}
