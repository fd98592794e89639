import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  fixOrSuggest,
  isDeclarationFile,
  isInDeclaredModule,
  staticKeyOf,
  writeOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { addReadonly } from './fix';
import { mayBeWrittenElsewhere } from './other-files';
import { type Field, initializes, mayAccess } from './writes';

export default createRule<[{ onlyInlineLambdas?: boolean }], 'addReadonly' | 'neverReassigned'>({
  name: 'prefer-readonly',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `readonly` on a private property that is never reassigned',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          onlyInlineLambdas: {
            type: 'boolean',
            description: 'Allows a property whose initial value is not an arrow function.',
          },
        },
      },
    ],
    defaultOptions: [{ onlyInlineLambdas: false }],
    messages: {
      neverReassigned:
        '`{{name}}` is private, and this file never reassigns it after construction. Mark it `readonly`.',
      addReadonly: 'Add `readonly`.',
    },
  },
  create(context, [{ onlyInlineLambdas }]) {
    const { sourceCode } = context;
    // A declaration does not show the code that writes.
    if (isDeclarationFile(context.filename)) return {};
    const types = getTypes(context);
    const fields: Field[] = [];
    const accesses: TSESTree.MemberExpression[] = [];

    function consider(field: Field): void {
      const { body, key, node, value } = field;
      const isPrivate =
        node.accessibility === 'private' || key.type === AST_NODE_TYPES.PrivateIdentifier;
      if (!isPrivate || node.readonly || body.parent.declare || isInDeclaredModule(body)) return;
      if (onlyInlineLambdas && value && value.type !== AST_NODE_TYPES.ArrowFunctionExpression)
        return;
      fields.push(field);
    }

    function report(field: Field): void {
      const { key, name = sourceCode.getText(key), node } = field;
      const { fix, keepsType } = addReadonly(types, field, () =>
        accesses.filter((access) => mayAccess(types, access, field)),
      );
      const decorator = node.decorators.at(-1);
      const first = (decorator && sourceCode.getTokenAfter(decorator)) ?? node;
      const last = 'computed' in node && node.computed ? sourceCode.getTokenAfter(key) : key;
      context.report({
        loc: { start: first.loc.start, end: (last ?? key).loc.end },
        messageId: 'neverReassigned',
        data: { name },
        ...fixOrSuggest(keepsType && !mayBeWrittenElsewhere(types, field), {
          messageId: 'addReadonly',
          fix,
        }),
      });
    }

    return {
      MemberExpression: (node) => accesses.push(node),
      PropertyDefinition(node) {
        // `@Input() private name` is assigned by a framework.
        if (node.decorators.length > 0) return;
        const { key, parent, value } = node;
        consider({ node, key, name: staticKeyOf(node), value, body: parent });
      },
      TSParameterProperty(node) {
        const { parameter } = node;
        const hasDefault = parameter.type === AST_NODE_TYPES.AssignmentPattern;
        const id = hasDefault ? parameter.left : parameter;
        const body = node.parent.parent.parent;
        if (body?.type !== AST_NODE_TYPES.ClassBody) return;
        // The range of the identifier includes its annotation.
        const key = { ...id, loc: (sourceCode.getFirstToken(id) ?? id).loc };
        consider({ node, key, name: id.name, value: hasDefault ? parameter.right : null, body });
      },
      'Program:exit'() {
        const writes = fields.length > 0 ? accesses.filter((access) => writeOf(access)) : [];
        for (const field of fields) {
          const reassigns = (write: TSESTree.MemberExpression): boolean =>
            !initializes(write, field) && mayAccess(types, write, field);
          if (!writes.some(reassigns)) report(field);
        }
      },
    };
  },
});
