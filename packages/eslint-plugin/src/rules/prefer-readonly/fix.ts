import { isWideningLiteral, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { writeOf } from '@veritype/type-utils/syntax';

import type { Field } from './writes';

const KEYWORD_TYPE = /^(?:bigint|boolean|number|string)$/;

/** Adds `readonly`, and an annotation where the field would otherwise narrow to its literal. */
export function addReadonly(
  types: Types,
  field: Field,
  accesses: () => readonly TSESTree.MemberExpression[],
): { fix: TSESLint.ReportFixFunction; keepsType: boolean } {
  const { sourceCode } = types;
  const { key, node, value } = field;
  const isComputed = 'computed' in node && node.computed;
  const first = (isComputed && sourceCode.getTokenBefore(key, ({ value }) => value === '[')) || key;
  const narrows =
    node.type === AST_NODE_TYPES.PropertyDefinition &&
    !node.typeAnnotation &&
    value !== null &&
    isWideningLiteral(types, value) &&
    !isOnlyCalculatedWith(sourceCode, field, accesses());
  const annotation = narrows ? annotationFor(types, field, value) : undefined;
  const beforeEquals =
    annotation !== undefined &&
    value &&
    sourceCode.getTokenBefore(
      sourceCode.getTokenAfter(key, (token) => token.value === '=') ?? value,
    );
  return {
    keepsType: !narrows || annotation !== undefined,
    fix: (fixer) => [
      fixer.insertTextBefore(first, 'readonly '),
      ...(beforeEquals ? [fixer.insertTextAfter(beforeEquals, `: ${annotation}`)] : []),
    ],
  };
}

/** Any other mention of the name may be a read too, as in `const { size } = this`. */
function isOnlyCalculatedWith(
  sourceCode: Types['sourceCode'],
  { body, key }: Field,
  accesses: readonly TSESTree.MemberExpression[],
): boolean {
  const spelling = sourceCode.getFirstToken(key)?.value;
  const mentions = sourceCode.getTokens(body).filter(({ value }) => value === spelling);
  return mentions.length <= accesses.length + 1 && accesses.every(ignoresLiteral);
}

/** `this.size * 2` has the same type, be `size` a `number` or `10`. */
function ignoresLiteral(access: TSESTree.MemberExpression): boolean {
  const { parent } = access;
  if (writeOf(access)) return false;
  if (parent.type === AST_NODE_TYPES.BinaryExpression) return !/^[!=]=/.test(parent.operator);
  return parent.type === AST_NODE_TYPES.MemberExpression && parent.object === access;
}

function annotationFor(types: Types, field: Field, value: TSESTree.Expression): string | undefined {
  const type = types.typeOf(field.node);
  if (KEYWORD_TYPE.test(type.text)) return type.text;
  if (!type.isEnum || value.type !== AST_NODE_TYPES.MemberExpression) return undefined;
  const isEnumName = types.symbolOf(value.object)?.resolved.is('Enum');
  return isEnumName ? types.sourceCode.getText(value.object) : undefined;
}
