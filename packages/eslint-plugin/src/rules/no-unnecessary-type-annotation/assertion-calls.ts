import { primitiveOf, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingLoop, forEachNode } from '@veritype/type-utils/syntax';

const verdicts = new WeakMap<Type, boolean>();

/**
 * Whether the type is, or has as a member, a function that asserts or never returns. The compiler
 * follows such a call only through names that have an annotation.
 */
export function needsAnnotationToAssert(type: Type): boolean {
  let verdict = verdicts.get(type);
  if (verdict === undefined) {
    verdict = type.unionMembers.some(
      (member) =>
        primitiveOf(member) === undefined &&
        !member.symbol?.isBuiltIn &&
        (asserts(member) || member.properties.some((property) => asserts(property.type))),
    );
    verdicts.set(type, verdict);
  }
  return verdict;
}

const assertingLoops = new WeakMap<TSESTree.Node, boolean>();

/** To narrow anything in such a loop the compiler types the assertion, and so the loop's variables. */
export function isInLoopThatAsserts(types: Types, node: TSESTree.Node): boolean {
  const loop = enclosingLoop(node);
  if (!loop) return false;
  if (!assertingLoops.has(loop)) {
    const calls: TSESTree.CallExpression[] = [];
    forEachNode(types.sourceCode, loop, (each) => {
      if (
        each.type === AST_NODE_TYPES.CallExpression &&
        each.parent.type === AST_NODE_TYPES.ExpressionStatement
      )
        calls.push(each);
    });
    assertingLoops.set(
      loop,
      calls.some((call) => types.signatureOf(call)?.predicate?.asserts),
    );
  }
  return assertingLoops.get(loop) === true;
}

function asserts(type: Type): boolean {
  return type.callSignatures.some(
    ({ predicate, returnType }) => returnType.kind === 'never' || predicate?.asserts === true,
  );
}
