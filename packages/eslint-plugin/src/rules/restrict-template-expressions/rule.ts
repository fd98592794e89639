import {
  adviceOnAny,
  extendsBuiltIn,
  getTypes,
  inheritsFromArray,
  lineageOf,
  numberIndexTypeOf,
  possibleTypes,
  primitiveOf,
  type Type,
  typeMatchesSomeSpecifier,
  type TypeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';

interface Settings {
  allow?: TypeSpecifier[];
  allowAny?: boolean;
  allowArray?: boolean;
  allowBoolean?: boolean;
  allowNever?: boolean;
  allowNullish?: boolean;
  allowNumber?: boolean;
  allowRegExp?: boolean;
}

/** Array types can nest without end. */
const MAX_NESTING = 8;

export default createRule<[Settings], 'notText' | 'unresolved'>({
  name: 'restrict-template-expressions',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require the values in a template literal to be strings, or of an allowed type',
      preset: 'recommended',
      strictOptions: [
        {
          allowAny: false,
          allowBoolean: false,
          allowNever: false,
          allowNullish: false,
          allowNumber: false,
          allowRegExp: false,
        },
      ],
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            ...typeSpecifiersSchema,
            description: 'The types that these specifiers name, and their subtypes.',
          },
          allowAny: { type: 'boolean', description: 'Accept `any`.' },
          allowArray: {
            type: 'boolean',
            description: 'Arrays and tuples whose elements are accepted.',
          },
          allowBoolean: { type: 'boolean', description: 'Accept booleans.' },
          allowNever: { type: 'boolean', description: 'Accept `never`.' },
          allowNullish: { type: 'boolean', description: 'Accept `null` and `undefined`.' },
          allowNumber: { type: 'boolean', description: 'Accept numbers and bigints.' },
          allowRegExp: { type: 'boolean', description: 'Accept regular expressions.' },
        },
      },
    ],
    defaultOptions: [
      {
        allow: [{ from: 'lib', name: ['Error', 'URL', 'URLSearchParams'] }],
        allowAny: true,
        allowArray: false,
        allowBoolean: true,
        allowNever: false,
        allowNullish: true,
        allowNumber: true,
        allowRegExp: true,
      },
    ],
    messages: {
      unresolved: 'The template is given `{{value}}`, which is `any`. {{advice}}',
      notText:
        'The template would coerce `{{value}}`: its type is `{{type}}`. Narrow it to a string, or say how to format it.',
    },
  },
  create(context, [{ allow = [], ...settings }]) {
    const types = getTypes(context);

    function isAllowedByKind(type: Type): boolean | undefined {
      switch (primitiveOf(type)) {
        case 'string':
          return true;
        case 'bigint':
        case 'number':
          return settings.allowNumber;
        case 'boolean':
          return settings.allowBoolean;
        case 'null':
        case 'undefined':
          return settings.allowNullish && type.kind !== 'void';
        case 'symbol':
          return false;
        case undefined:
          if (type.kind === 'any') return settings.allowAny;
          if (type.kind === 'never') return settings.allowNever;
          return settings.allowRegExp && extendsBuiltIn(type, ['RegExp']);
      }
    }

    function isAllowedByName(type: Type): boolean {
      return lineageOf(type).some((each) => typeMatchesSomeSpecifier(types, each, allow));
    }

    function isAllowed(type: Type): boolean {
      const depths = new Map([[type, 0]]);
      for (const [current, depth] of depths) {
        const others = possibleTypes(current).filter((each) => !isAllowedByKind(each));
        if (others.length === 0 || isAllowedByName(current.upperBound)) continue;
        for (const other of others.filter((each) => !isAllowedByName(each))) {
          if (!settings.allowArray || !inheritsFromArray(other)) return false;
          const element = numberIndexTypeOf(other);
          if (!element || element.kind === 'never' || depths.has(element)) continue;
          if (depth < MAX_NESTING) depths.set(element, depth + 1);
        }
      }
      return true;
    }

    return {
      TemplateLiteral({ parent, expressions }) {
        if (parent.type === AST_NODE_TYPES.TaggedTemplateExpression) return;
        for (const node of expressions) {
          const type = types.typeOf(node);
          if (isAllowed(type)) continue;
          const value = excerpt(context.sourceCode, node);
          if (type.isError) {
            context.report({
              node,
              messageId: 'unresolved',
              data: { value, advice: adviceOnAny(types, node) },
            });
          } else context.report({ node, messageId: 'notText', data: { value, type: type.text } });
        }
      },
    };
  },
});
