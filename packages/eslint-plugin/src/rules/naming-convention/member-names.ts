import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode } from '@veritype/type-utils/syntax';

import { type DeclaredName, isAsyncFunction, type Visit } from './declared-name';
import type { Kind } from './selectors';

type Member = Extract<TSESTree.Node, { key: unknown; computed: boolean }>;
type Modifiers = DeclaredName['modifiers'];

export function classModifiersOf(
  member: Pick<TSESTree.TSParameterProperty, 'accessibility' | 'static'> & {
    override?: boolean;
    readonly?: boolean;
  },
): Modifiers {
  const { accessibility = 'public', override = false, readonly = false } = member;
  return { [accessibility]: true, static: member.static, override, readonly };
}

/** Listeners that find the names of the members of classes, objects, types and enums. */
export function memberNames(visit: Visit): TSESLint.RuleListener {
  function visitKey(kind: Kind, { key, computed }: Member, modifiers: Modifiers): void {
    if (!computed) visit({ kind, node: key, modifiers });
  }

  function inClass(kind: Kind, member: Extract<Member, { decorators: unknown }>): void {
    const isHashed = member.key.type === AST_NODE_TYPES.PrivateIdentifier;
    visitKey(kind, member, {
      ...classModifiersOf(member),
      ...(isHashed && { public: false, '#private': true }),
      abstract: member.type.startsWith('TSAbstract'),
      async: kind === 'classMethod' && isAsyncFunction(member.value),
    });
  }

  function property(
    node: TSESTree.PropertyDefinition | TSESTree.TSAbstractPropertyDefinition,
  ): void {
    inClass(node.value && isFunctionNode(node.value) ? 'classMethod' : 'classProperty', node);
  }

  function method(node: TSESTree.MethodDefinition | TSESTree.TSAbstractMethodDefinition): void {
    if (node.kind !== 'constructor')
      inClass(node.kind === 'method' ? 'classMethod' : 'classicAccessor', node);
  }

  function autoAccessor(
    node: TSESTree.AccessorProperty | TSESTree.TSAbstractAccessorProperty,
  ): void {
    inClass('autoAccessor', node);
  }

  return {
    PropertyDefinition: property,
    TSAbstractPropertyDefinition: property,
    MethodDefinition: method,
    TSAbstractMethodDefinition: method,
    AccessorProperty: autoAccessor,
    TSAbstractAccessorProperty: autoAccessor,
    Property(node) {
      if (node.parent.type === AST_NODE_TYPES.ObjectPattern) return;
      const plain = isFunctionNode(node.value) ? 'objectLiteralMethod' : 'objectLiteralProperty';
      const modifiers = { public: true, async: isAsyncFunction(node.value) };
      visitKey(node.kind === 'init' ? plain : 'classicAccessor', node, modifiers);
    },
    TSMethodSignature(node) {
      visitKey('typeMethod', node, { public: true });
    },
    TSPropertySignature(node) {
      if (node.typeAnnotation?.typeAnnotation.type === AST_NODE_TYPES.TSFunctionType) {
        visitKey('typeMethod', node, { public: true });
      } else {
        visitKey('typeProperty', node, { public: true, readonly: node.readonly });
      }
    },
    TSEnumMember({ id }) {
      visit({ kind: 'enumMember', node: id, modifiers: {} });
    },
  };
}
