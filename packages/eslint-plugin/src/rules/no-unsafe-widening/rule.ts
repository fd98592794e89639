import { type Declaration, getTypes, printPath, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingFunction, excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { makeReadonly } from './make-readonly';
import { isBuiltLocally, type SharedValue, sharedValuesIn } from './shared-values';
import { mayBeShared, widenedSlots } from './widened-slots';

/** Where a value is put. Both questions are asked only of a value that is widened. */
interface Place {
  readonly annotation?: () => TSESTree.Node | undefined;
  readonly isHarmless?: (value: TSESTree.Node) => boolean;
}

const STORING_OPERATORS = new Set(['=', '??=', '||=', '&&=']);
const LOOK_UPS = new Set(['delete', 'get', 'has', 'includes', 'indexOf', 'lastIndexOf']);

export default createRule({
  name: 'no-unsafe-widening',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow giving a shared value a wider type through which it can be corrupted',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      widens:
        '`{{slot}}` must hold `{{holds}}`, but as part of `{{target}}` any `{{accepts}}` can be written to it. Make that type readonly there, or use a copy.',
      makeReadonly: 'Make the wider type readonly.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function check(root: TSESTree.Node | null | undefined, place: Place = {}): void {
      for (const value of root ? sharedValuesIn(root) : []) {
        const source = types.typeOf(value.node);
        const target = mayBeShared(source) && types.contextualTypeOf(value.placed);
        if (target) checkValue(value, source, target, place);
      }
    }

    function checkValue(
      { node, placed }: SharedValue,
      source: Type,
      target: Type,
      place: Place,
    ): void {
      // A spread copies the array, but not the objects in it.
      const slots = widenedSlots(source, target).filter(
        ({ path }) => node === placed || path.length > 1,
      );
      const [slot] = slots;
      if (!slot || place.isHarmless?.(node)) return;

      const written = place.annotation?.();
      const annotation =
        written?.type === AST_NODE_TYPES.TSTypeAnnotation && written.typeAnnotation;
      const fix =
        annotation &&
        types.typeOf(annotation).nonNullable === target.nonNullable &&
        makeReadonly(types, annotation, slots);
      context.report({
        node,
        messageId: 'widens',
        data: {
          slot: printPath(slot.path, excerpt(sourceCode, node)),
          holds: slot.holds.text,
          accepts: slot.accepts.text,
          target: target.text,
        },
        suggest: fix ? [{ messageId: 'makeReadonly', fix }] : [],
      });
    }

    function annotationOf(declaration: Declaration | undefined): TSESTree.Node | undefined {
      const written = declaration?.fileName === types.fileName && declaration.child('type');
      return written ? types.nodeOf(written)?.parent : undefined;
    }

    function checkBinding(name: TSESTree.Node, value: TSESTree.Node | null): void {
      // A pattern takes the value apart, and keeps no reference to it.
      if (name.type !== AST_NODE_TYPES.Identifier || !name.typeAnnotation) return;
      check(value, { annotation: () => name.typeAnnotation });
    }

    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      if (node.typeAnnotation) check(node.value, { annotation: () => node.typeAnnotation });
    }

    function checkReturned(value: TSESTree.Node): void {
      check(value, {
        annotation: () => enclosingFunction(value)?.returnType,
        isHarmless: (node) => isBuiltLocally(sourceCode, node),
      });
    }

    function checkArguments(call: TSESTree.CallExpression | TSESTree.NewExpression): void {
      for (const [index, argument] of call.arguments.entries()) {
        const parameter = (): Declaration | undefined => {
          const parameters = types.signatureOf(call)?.parameters;
          return (parameters?.[index] ?? parameters?.at(-1))?.declarations[0];
        };
        check(argument, {
          annotation: () => annotationOf(parameter()),
          isHarmless: (node) => !mayKeep(parameter(), node === argument),
        });
      }
    }

    function checkAssertion(node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void {
      // `as const` has the context of the place around it, and no type of its own.
      if (sourceCode.getText(node.typeAnnotation) !== 'const') check(node.expression);
    }

    return {
      AccessorProperty: checkField,
      ArrowFunctionExpression({ body, expression }) {
        if (expression) checkReturned(body);
      },
      AssignmentExpression({ left, operator, right }) {
        if (!STORING_OPERATORS.has(operator) || left.type.endsWith('Pattern')) return;
        check(right, { annotation: () => annotationOf(types.symbolOf(left)?.declarations[0]) });
      },
      AssignmentPattern({ left, right }) {
        checkBinding(left, right);
      },
      CallExpression: checkArguments,
      JSXAttribute({ value }) {
        if (value?.type === AST_NODE_TYPES.JSXExpressionContainer) check(value.expression);
      },
      NewExpression: checkArguments,
      PropertyDefinition: checkField,
      ReturnStatement({ argument }) {
        if (argument) checkReturned(argument);
      },
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      VariableDeclarator({ id, init }) {
        checkBinding(id, init);
      },
      YieldExpression({ argument, delegate }) {
        if (!delegate) check(argument);
      },
    };
  },
});

/** A library's own parameter types are not the user's to change; `push(item: T)` has the user's. */
function mayKeep(parameter: Declaration | undefined, isWholeArgument: boolean): boolean {
  if (!parameter) return true;
  if (isWholeArgument && parameter.child('name')?.kind.endsWith('BindingPattern')) return false;
  if (!parameter.isInDefaultLibrary && !parameter.isInExternalLibrary) return true;
  if (LOOK_UPS.has(parameter.parent?.child('name')?.text ?? '')) return false;
  const { type } = parameter;
  const item = parameter.child('dotDotDotToken') ? type.typeArguments[0] : type;
  return item?.kind === 'typeParameter';
}
