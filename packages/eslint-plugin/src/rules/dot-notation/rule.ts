import {
  type Declaration,
  getTypes,
  isNullishType,
  possibleTypes,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isWithin, staticKeyOf, thisOwnerOf } from '@veritype/type-utils/syntax';

import { coreRuleReports } from '../../core-rule';
import { createRule } from '../../create-rule';
import { optionPattern } from '../../option-pattern';

interface Options {
  allowIndexSignaturePropertyAccess?: boolean;
  allowKeywords?: boolean;
  allowPattern?: string;
  allowPrivateClassPropertyAccess?: boolean;
  allowProtectedClassPropertyAccess?: boolean;
}

export default createRule<[Options], 'useBrackets' | 'useDot'>({
  name: 'dot-notation',
  meta: {
    type: 'suggestion',
    docs: {
      description: "Require `a.b` in place of `a['b']` where that compiles",
      preset: 'stylistic',
      requiresTypeChecking: true,
      replaces: 'dot-notation',
    },
    fixable: 'code',
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowIndexSignaturePropertyAccess: {
            type: 'boolean',
            description:
              "Allows `env['HOME']` where only an index signature declares the key. The compiler option `noPropertyAccessFromIndexSignature` does the same.",
          },
          allowKeywords: {
            type: 'boolean',
            description:
              "Allow a reserved word after a dot. `false` asks for brackets around a reserved word: `node['class']`.",
          },
          allowPattern: {
            type: 'string',
            description:
              "Allows brackets for keys that match this regular expression, such as `'_'` for `row['user_id']`.",
          },
          allowPrivateClassPropertyAccess: {
            type: 'boolean',
            description: "Allows `this['secret']` for a `private` member.",
          },
          allowProtectedClassPropertyAccess: {
            type: 'boolean',
            description: 'Allow brackets for a `protected` member.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowIndexSignaturePropertyAccess: false,
        allowKeywords: true,
        allowPattern: '',
        allowPrivateClassPropertyAccess: false,
        allowProtectedClassPropertyAccess: false,
      },
    ],
    messages: {
      useDot: '`{{key}}` is a plain name, so it needs no brackets. Write `.{{key}}`.',
      useBrackets: '`{{key}}` is a reserved word, and `allowKeywords` is off. Write `["{{key}}"]`.',
    },
  },
  create(context, [options]) {
    const types = getTypes(context);
    const { allowKeywords, allowPattern } = options;
    if (allowPattern) optionPattern('dot-notation', 'allowPattern', allowPattern);
    const reportsOf = coreRuleReports('dot-notation', context, [{ allowKeywords, allowPattern }]);

    function mayKeepBrackets(node: TSESTree.MemberExpression, key: string): boolean {
      const receiver = types.typeOf(node.object).upperBound.nonNullable;
      if (receiver.kind === 'any') return false;
      const property = receiver.apparent.property(key);
      if (property) return property.declarations.some((each) => isGuarded(each, node));
      return (
        options.allowIndexSignaturePropertyAccess === true ||
        types.settings.noPropertyAccessFromIndexSignature ||
        // Without `noImplicitAny`, brackets can name a property that the type lacks.
        !possibleTypes(receiver).every((each) => isNullishType(each) || isIndexedBy(each, key))
      );
    }

    function isIndexedBy({ apparent }: Type, key: string): boolean {
      const name = types.checker.literal(key);
      return apparent.indexSignatures.some(({ keyType }) => name.isAssignableTo(keyType));
    }

    /** Whether the compiler, or an option, lets only brackets reach this member from here. */
    function isGuarded(member: Declaration, node: TSESTree.MemberExpression): boolean {
      if (member.kind === 'PropertySignature' || member.kind === 'MethodSignature') return false;
      const isInSameClass =
        member.fileName === types.fileName && isWithin(node, classOf(member) ?? member);
      const isOnThis = node.object.type === AST_NODE_TYPES.ThisExpression;
      const owner = isOnThis ? thisOwnerOf(node) : undefined;
      // `a = this.b; b = 1` is an error, which brackets hide.
      const isTooEarly =
        isInSameClass &&
        owner?.type === AST_NODE_TYPES.PropertyDefinition &&
        member.kind === 'PropertyDeclaration' &&
        member.range[1] >= owner.range[1];
      if (isTooEarly) return true;
      if (member.hasModifier('Private')) {
        return options.allowPrivateClassPropertyAccess === true || !isInSameClass;
      }
      if (!member.hasModifier('Protected')) return false;
      const isInHeir = isOnThis || node.object.type === AST_NODE_TYPES.Super;
      return options.allowProtectedClassPropertyAccess === true || !(isInSameClass || isInHeir);
    }

    return {
      MemberExpression(node) {
        if (!node.computed && allowKeywords) return;
        const key = staticKeyOf(node);
        const [report] = key === undefined ? [] : reportsOf(node);
        if (key === undefined || !report || (node.computed && mayKeepBrackets(node, key))) return;
        const messageId = node.computed ? 'useDot' : 'useBrackets';
        context.report({ node: node.property, messageId, data: { key }, fix: report.fix });
      },
    };
  },
});

function classOf({ kind, parent }: Declaration): Declaration | undefined {
  return kind === 'Parameter' ? parent?.parent : parent;
}
