import type { Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { staticKeyOf } from '@veritype/type-utils/syntax';

import type { WidenedSlot } from './widened-slots';

const HAS_READONLY_TWIN = new Set(['Array', 'Map', 'Set']);

/** Makes the slots of an annotation readonly, if they are all at its top level. */
export function makeReadonly(
  types: Types,
  annotation: TSESTree.TypeNode,
  slots: readonly WidenedSlot[],
): TSESLint.ReportFixFunction | undefined {
  if (slots.some(({ path }) => path.length > 1)) return undefined;
  switch (annotation.type) {
    case AST_NODE_TYPES.TSArrayType:
    case AST_NODE_TYPES.TSTupleType:
      return (fixer) => fixer.insertTextBefore(annotation, 'readonly ');
    case AST_NODE_TYPES.TSUnionType: {
      const [only, other] = annotation.types.filter(({ type }) => !type.endsWith('Keyword'));
      return only && !other ? makeReadonly(types, only, slots) : undefined;
    }
    case AST_NODE_TYPES.TSTypeLiteral: {
      const names = slots.map(({ path: [step] }) => (step?.kind === 'property' ? step.name : ''));
      const members = annotation.members.filter((member) =>
        member.type === AST_NODE_TYPES.TSPropertySignature
          ? names.includes(staticKeyOf(member) ?? '') && !member.readonly
          : member.type === AST_NODE_TYPES.TSIndexSignature && !member.readonly,
      );
      if (members.length === 0) return undefined;
      return (fixer) => members.map((member) => fixer.insertTextBefore(member, 'readonly '));
    }
    case AST_NODE_TYPES.TSTypeReference: {
      const name = types.sourceCode.getText(annotation.typeName);
      if (HAS_READONLY_TWIN.has(name) && types.typeOf(annotation).symbol?.isBuiltIn) {
        return (fixer) => fixer.insertTextBefore(annotation, 'Readonly');
      }
      // `Readonly<T>` would leave a collection's `set` and `add` in place.
      if (slots.some(({ path }) => path[0]?.kind === 'typeArgument')) return undefined;
      return (fixer) => [
        fixer.insertTextBefore(annotation, 'Readonly<'),
        fixer.insertTextAfter(annotation, '>'),
      ];
    }
    default:
      return undefined;
  }
}
