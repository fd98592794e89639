import {
  expectedTypesOf,
  getTypes,
  includesThenable,
  parameterTypesMetBy,
  passedValuesOf,
  type Signature,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  type CallWithArguments,
  functionHeadOf,
  isFunctionNode,
  staticKeyOf,
} from '@veritype/type-utils/syntax';

import type { Context, VoidPlace } from './context';
import { discardsThenable } from './discards-thenable';
import { overloadsFitting } from './fitting-overloads';
import { promiseFrom, promiseFromCalling } from './promise-sources';
import { isDisposedAtOnce } from './void-members';

/** For each kind of place, reports functions that give a promise where `void` is expected. */
export function checkVoidCallbacks(
  context: Context,
): Record<Exclude<VoidPlace, 'inheritedMethods'>, TSESLint.RuleListener> {
  const { sourceCode } = context;
  const types = getTypes(context);

  function report(loc: TSESTree.SourceLocation, place: string, promise: Type): void {
    context.report({ loc, messageId: 'droppedByCaller', data: { place, type: promise.text } });
  }

  function checkValue(
    value: TSESTree.Expression,
    place: string,
    locate = (): TSESTree.SourceLocation => value.loc,
  ): void {
    const promise = promiseFromCalling(types, value);
    if (!promise) return;
    const { parent } = value;
    const expected =
      parent.type === AST_NODE_TYPES.AssignmentExpression
        ? [types.typeOf(parent.left)]
        : expectedTypesOf(types, value);
    const isHandler =
      parent.type === AST_NODE_TYPES.AssignmentExpression && isDomHandler(parent.left);
    if (isHandler || discardsThenable(expected)) report(locate(), place, promise);
  }

  function checkArguments(call: CallWithArguments): void {
    let overloads: Signature[] | undefined;
    const reported = new Set<TSESTree.Node>();
    for (const value of passedValuesOf(types, call)) {
      const { node, spreadType } = value;
      const promise =
        node.type === AST_NODE_TYPES.SpreadElement
          ? spreadType && promiseFrom(spreadType)
          : promiseFromCalling(types, node);
      if (!promise || reported.has(node) || isPromiseFinally(call) || removesListener(call))
        continue;
      overloads ??= overloadsFitting(types, call);
      const met = overloads.flatMap((each) => parameterTypesMetBy(each, value));
      // Overloads are a choice, but a spread meets each parameter of one signature in turn.
      const isDropped =
        overloads.length > 1 ? discardsThenable(met) : met.some((each) => discardsThenable([each]));
      if (!isDropped) continue;
      reported.add(node);
      report(node.loc, 'parameter', promise);
    }
  }

  /** `finally` is declared to take `() => void`, but it does wait for a promise. */
  function isPromiseFinally(call: CallWithArguments): boolean {
    const method = call.type === AST_NODE_TYPES.CallExpression && calledMethodOf(sourceCode, call);
    if (!method) return false;
    return method.name === 'finally' && includesThenable(types.typeOf(method.receiver));
  }

  /** It only looks the function up, and never calls it. */
  function removesListener(call: CallWithArguments): boolean {
    const declaration = types.signatureOf(call)?.declaration;
    return (
      declaration?.isInDefaultLibrary === true && declaration.symbol?.name === 'removeEventListener'
    );
  }

  /** The handlers of the DOM are declared to return `any`, but nothing waits for them. */
  function isDomHandler(target: TSESTree.Node): boolean {
    return (
      target.type === AST_NODE_TYPES.MemberExpression &&
      staticKeyOf(target)?.startsWith('on') === true &&
      types.symbolOf(target)?.isBuiltIn === true
    );
  }

  function isReportedAsDisposable(key: TSESTree.Node, holder: TSESTree.Node): boolean {
    return (
      holder.type === AST_NODE_TYPES.VariableDeclarator &&
      sourceCode.getText(key) === 'Symbol.dispose' &&
      isDisposedAtOnce(types, holder)
    );
  }

  function checkField({
    typeAnnotation,
    value,
  }: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
    if (typeAnnotation && value) checkValue(value, 'field');
  }

  return {
    arguments: {
      CallExpression: checkArguments,
      NewExpression: checkArguments,
      TaggedTemplateExpression: checkArguments,
    },
    attributes: {
      JSXAttribute({ value }) {
        if (value?.type !== AST_NODE_TYPES.JSXExpressionContainer) return;
        if (value.expression.type === AST_NODE_TYPES.JSXEmptyExpression) return;
        checkValue(value.expression, 'attribute', () => value.loc);
      },
    },
    properties: {
      Property({ key, kind, parent, value }) {
        if (kind !== 'init' || parent.type !== AST_NODE_TYPES.ObjectExpression) return;
        if (isReportedAsDisposable(key, parent.parent)) return;
        checkValue(value as TSESTree.Expression, 'property', () =>
          isFunctionNode(value)
            ? (value.returnType?.typeAnnotation.loc ?? functionHeadOf(sourceCode, value))
            : value.loc,
        );
      },
    },
    returns: {
      ArrowFunctionExpression({ body }) {
        if (body.type !== AST_NODE_TYPES.BlockStatement) checkValue(body, 'return type');
      },
      ReturnStatement({ argument }) {
        if (argument) checkValue(argument, 'return type');
      },
    },
    variables: {
      AccessorProperty: checkField,
      AssignmentExpression({ right }) {
        checkValue(right, 'target');
      },
      AssignmentPattern({ left, right }) {
        if (left.typeAnnotation) checkValue(right, 'parameter');
      },
      PropertyDefinition: checkField,
      VariableDeclarator({ id, init }) {
        if (id.typeAnnotation && init) checkValue(init, 'variable');
      },
    },
  };
}
