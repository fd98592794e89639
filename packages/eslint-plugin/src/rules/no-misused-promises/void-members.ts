import {
  extendsBuiltIn,
  getTypes,
  possibleTypes,
  propertyDeclaredBy,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import type { Context } from './context';
import { discardsThenable } from './discards-thenable';
import { promiseFrom } from './promise-sources';

type Heir = TSESTree.ClassDeclaration | TSESTree.ClassExpression | TSESTree.TSInterfaceDeclaration;

/** Reports members that give a promise where a base class or an interface promises `void`. */
export function checkInheritedMethods(context: Context): TSESLint.RuleListener {
  const types = getTypes(context);

  function basesOf(node: Heir): readonly Type[] {
    if (node.type === AST_NODE_TYPES.TSInterfaceDeclaration) {
      return node.extends.map((each) => types.typeOf(each));
    }
    const extended = node.superClass && types.typeOf(node).symbol?.namedType.baseTypes;
    return [...(extended ?? []), ...node.implements.map((each) => types.typeOf(each))];
  }

  function checkMembers(node: Heir): void {
    const bases = node.body.body.length > 0 ? basesOf(node) : [];
    if (bases.length === 0) return;
    for (const member of node.body.body) {
      if (!('key' in member) || member.static) continue;
      if ('kind' in member && (member.kind === 'constructor' || member.kind === 'set')) continue;
      const promise = promiseFrom(types.typeOf(member));
      if (!promise) continue;
      const base = bases.find((each) => {
        const inherited = propertyDeclaredBy(types, each, member);
        return inherited && discardsThenable([inherited.type]);
      });
      if (!base) continue;
      const name = excerpt(context.sourceCode, member.key);
      context.report({
        node: member,
        messageId: 'droppedByBase',
        data: { name, base: base.text, type: promise.text },
      });
    }
  }

  return {
    ClassDeclaration: checkMembers,
    ClassExpression: checkMembers,
    TSInterfaceDeclaration: checkMembers,
  };
}

/** Reports a `[Symbol.dispose]` that gives a promise, in a `using` or a `Disposable` variable. */
export function checkDisposables(context: Context): TSESLint.RuleListener {
  const types = getTypes(context);

  return {
    VariableDeclarator(node) {
      if (!node.init || !isDisposedAtOnce(types, node)) return;
      const [promise] = possibleTypes(types.typeOf(node.init)).flatMap((each) => {
        const dispose = each.wellKnownProperty('dispose');
        return (dispose && promiseFrom(dispose.type)) ?? [];
      });
      if (!promise) return;
      context.report({ node: node.init, messageId: 'asyncDispose', data: { type: promise.text } });
    },
  };
}

export function isDisposedAtOnce(
  types: Types,
  { id, parent }: TSESTree.VariableDeclarator,
): boolean {
  if (parent.kind === 'using') return true;
  const annotation = id.typeAnnotation?.typeAnnotation;
  return (
    annotation?.type === AST_NODE_TYPES.TSTypeReference &&
    extendsBuiltIn(types.typeOf(annotation), ['Disposable'])
  );
}
