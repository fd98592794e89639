import {
  getTypes,
  possibleCallSignatures,
  possibleTypes,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { isAlreadyBound } from './binding';
import { methodsNamed, needsThis } from './methods';
import { isGivenThisLater, isPassedWithThis, losesObject } from './uses';

type Options = [{ ignoreStatic?: boolean }];

export default createRule<Options, 'losesDeclaredThis' | 'losesThis'>({
  name: 'unbound-method',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow separating a method from the object that it needs as `this`',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreStatic: { type: 'boolean', description: 'Leave `static` methods unchecked.' },
        },
      },
    ],
    defaultOptions: [{ ignoreStatic: false }],
    messages: {
      losesThis:
        '`{{name}}` is a method, and apart from its object it loses `this`. Bind it or wrap it in an arrow function; if it never uses `this`, declare it with `this: void`.',
      losesDeclaredThis:
        '`{{name}}` declares `this: {{type}}`, and apart from its object it loses that. Bind it or wrap it in an arrow function.',
    },
  },
  create(context, [{ ignoreStatic }]) {
    const types = getTypes(context);

    function methodsAt(
      holder: Type,
      node: TSESTree.MemberExpression | TSESTree.Property,
    ): TypeSymbol[] {
      const isAccess = node.type === AST_NODE_TYPES.MemberExpression;
      const key = isAccess ? node.property : node.key;
      if (key.type === AST_NODE_TYPES.PrivateIdentifier) {
        const member = types.symbolOf(node);
        return member && needsThis(member) ? [member] : [];
      }
      const written = staticKeyOf(node);
      const names =
        written === undefined
          ? possibleTypes(types.typeOf(key)).flatMap(({ value }) => value ?? [])
          : [written];
      return names
        .map(String)
        .sort()
        .flatMap((name) => methodsNamed(holder, name));
    }

    function firstUnbound(methods: TypeSymbol[], object: TSESTree.Node): TypeSymbol | undefined {
      return methods.find(
        (method) =>
          !(ignoreStatic && method.declarations.some((each) => each.hasModifier('Static'))) &&
          !isAlreadyBound(types, method, object),
      );
    }

    function report(node: TSESTree.Node, { name, type }: TypeSymbol): void {
      const declared = possibleCallSignatures(type)[0]?.thisParameter?.type;
      context.report({
        node,
        messageId: declared ? 'losesDeclaredThis' : 'losesThis',
        data: { name, type: declared?.text },
      });
    }

    return {
      MemberExpression(node) {
        if (!losesObject(node) || possibleCallSignatures(types.typeOf(node)).length === 0) return;
        const methods = methodsAt(types.typeOf(node.object), node);
        const method = firstUnbound(methods, node.object);
        if (!method || isPassedWithThis(types, node) || isGivenThisLater(types, node)) return;
        report(node, method);
      },
      ObjectPattern(pattern) {
        if (isInSignatureOnly(pattern)) return;
        const source = sourceOf(pattern) ?? pattern;
        const holder = types.typeOf(source);
        for (const property of pattern.properties) {
          if (property.type !== AST_NODE_TYPES.Property) continue;
          const method = firstUnbound(methodsAt(holder, property), source);
          if (method && !isGivenThisLater(types, property)) report(property.key, method);
        }
      },
    };
  },
});

/** The expression that a pattern takes apart, where there is just one. */
function sourceOf({ parent }: TSESTree.ObjectPattern): TSESTree.Node | undefined {
  if (parent.type === AST_NODE_TYPES.VariableDeclarator) return parent.init ?? undefined;
  return parent.type === AST_NODE_TYPES.AssignmentExpression ? parent.right : undefined;
}

/** Whether the pattern is a parameter of something that has no body, and so never runs. */
function isInSignatureOnly(pattern: TSESTree.Node): boolean {
  let at = pattern;
  while (at.parent && /Pattern$|^Property$|^RestElement$/.test(at.type)) at = at.parent;
  return at.type.startsWith('TS');
}
