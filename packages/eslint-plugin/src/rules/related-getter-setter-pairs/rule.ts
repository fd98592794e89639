import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, staticKeyOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Accessor =
  | TSESTree.MethodDefinition
  | TSESTree.Property
  | TSESTree.TSAbstractMethodDefinition
  | TSESTree.TSMethodSignature;

export default createRule({
  name: 'related-getter-setter-pairs',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require that a setter accepts whatever its getter gives',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      mismatch:
        'The getter of `{{name}}` gives `{{given}}`, but its setter accepts only `{{accepted}}`, so a value that is read cannot be written back. Widen the setter, or narrow the getter.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function identityOf(accessor: Accessor): string {
      const side = 'static' in accessor && accessor.static ? 'static' : 'instance';
      const key = staticKeyOf(accessor);
      return `${side} ${key ?? `[${sourceCode.getText(accessor.key)}]`}`;
    }

    function checkPair(getter: Accessor, setter: Accessor): void {
      const result = signatureOf(getter)?.returnType?.typeAnnotation;
      const parameter = signatureOf(setter)?.params.at(-1);
      // Without an annotation, one accessor takes its type from the other.
      const annotation = parameter && 'typeAnnotation' in parameter && parameter.typeAnnotation;
      if (!result || !annotation) return;
      const given = types.typeOf(result);
      const accepted = types.typeOf(annotation);
      if (given.isAssignableTo(accepted)) return;
      context.report({
        node: result,
        messageId: 'mismatch',
        data: { name: excerpt(sourceCode, getter.key), given: given.text, accepted: accepted.text },
      });
    }

    function checkMembers(members: readonly TSESTree.Node[]): void {
      const setters = accessorsOf(members, 'set');
      if (setters.length === 0) return;
      const byIdentity = new Map(setters.map((setter) => [identityOf(setter), setter]));
      for (const getter of accessorsOf(members, 'get')) {
        const setter = byIdentity.get(identityOf(getter));
        if (setter) checkPair(getter, setter);
      }
    }

    return {
      ClassBody({ body }) {
        checkMembers(body);
      },
      TSInterfaceBody({ body }) {
        checkMembers(body);
      },
      TSTypeLiteral({ members }) {
        checkMembers(members);
      },
      ObjectExpression({ properties }) {
        checkMembers(properties);
      },
    };
  },
});

function accessorsOf(members: readonly TSESTree.Node[], kind: 'get' | 'set'): Accessor[] {
  return members.filter((member): member is Accessor => 'kind' in member && member.kind === kind);
}

function signatureOf(
  accessor: Accessor,
): Pick<TSESTree.TSMethodSignature, 'params' | 'returnType'> | undefined {
  if (accessor.type === AST_NODE_TYPES.TSMethodSignature) return accessor;
  return 'params' in accessor.value ? accessor.value : undefined;
}
