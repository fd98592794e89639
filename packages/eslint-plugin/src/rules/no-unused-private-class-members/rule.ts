import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isDeclarationFile,
  isInDeclaredModule,
  staticKeyOf,
  writeOf,
} from '@veritype/type-utils/syntax';

import { coreRuleListeners } from '../../core-rule';
import { createRule } from '../../create-rule';
import { type Access, mayReach, type PrivateMember, privateMembersOf } from './private-members';

export default createRule({
  name: 'no-unused-private-class-members',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow private members of a class that nothing reads',
      replaces: 'no-unused-private-class-members',
    },
    schema: [],
    messages: {
      unread: '`{{name}}` is private, and nothing reads it. Use it or remove it.',
      unreadParameter:
        'Nothing reads the private property `{{name}}`. Make it a plain parameter, or remove it.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (isDeclarationFile(context.filename)) return {};
    const members: PrivateMember[] = [];
    const accesses: Access[] = [];

    // ESLint's rule covers `#name`.
    const core = coreRuleListeners('no-unused-private-class-members', context, [], (report) => {
      const { decorators = [] } = report.node as Partial<TSESTree.PropertyDefinition>;
      if (decorators.length > 0 || !report.loc) return;
      const data = { name: report.data?.classMemberName };
      context.report({ loc: report.loc, messageId: 'unread', data });
    });

    return {
      ...core,
      ClassBody(node) {
        core.ClassBody?.(node);
        if (!node.parent.declare && !isInDeclaredModule(node))
          members.push(...privateMembersOf(node));
      },
      MemberExpression(node) {
        const { computed, object } = node;
        const isRead = usesValueOf(node);
        accesses.push({ node, receiver: object, key: staticKeyOf(node), computed, isRead });
      },
      ObjectPattern(pattern) {
        const { parent } = pattern;
        const given = 'init' in parent ? parent.init : 'right' in parent && parent.right;
        const receiver = given && !pattern.typeAnnotation ? given : pattern;
        for (const node of pattern.properties) {
          const key = node.type === AST_NODE_TYPES.Property ? staticKeyOf(node) : undefined;
          accesses.push({ node, receiver, key, computed: false, isRead: true });
        }
      },
      SpreadElement(node) {
        if (node.parent.type !== AST_NODE_TYPES.ObjectExpression) return;
        accesses.push({ node, receiver: node.argument, computed: false, isRead: true });
      },
      TSIndexedAccessType(node) {
        const { indexType, objectType } = node;
        if (!('literal' in indexType && 'value' in indexType.literal)) return;
        const key = String(indexType.literal.value);
        accesses.push({ node, receiver: objectType, key, computed: true, isRead: true });
      },
      TSQualifiedName(node) {
        const { left, right } = node;
        accesses.push({ node, receiver: left, key: right.name, computed: false, isRead: true });
      },
      'Program:exit'() {
        for (const member of members) {
          if (accesses.some((access) => mayReach(sourceCode, access, member))) continue;
          const messageId = member.isParameter ? 'unreadParameter' : 'unread';
          context.report({ node: member.id, messageId, data: { name: member.name } });
        }
      },
    };
  },
});

/** `count++;` and `count += 1;` read only in order to write. */
function usesValueOf(member: TSESTree.MemberExpression): boolean {
  const write = writeOf(member);
  if (!write) return true;
  if (!('operator' in write) || write.operator === '=') return false;
  return write.parent.type !== AST_NODE_TYPES.ExpressionStatement || write.operator === 'delete';
}
