import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isGlobal } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { hasFixedTruthiness, isFixed, mayConvertItself } from './fixed-expression';
import { isNullishKind, possibilitiesOf, type Possibility } from './syntactic-value';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Built-in constructors that never hand back an existing object, as `new Object(x)` does. */
const CREATING_CONSTRUCTORS =
  /^(\w*Array|\w*ArrayBuffer|Boolean|DataView|Date|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error|FinalizationRegistry|Function|(Weak)?(Map|Set)|Number|Promise|Proxy|RegExp|String|WeakRef)$/;

/**
 * True or false if the syntax shows that an expression is always or never nullish.
 *
 * @example
 * syntacticNullishness(sourceCode, node); // false for `a + b`
 */
export function syntacticNullishness(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): boolean | undefined {
  const answers = new Set(possibilitiesOf(sourceCode, node).map(({ kind }) => isNullishKind(kind)));
  return answers.size === 1 ? answers.has(true) : undefined;
}

/**
 * Whether an expression creates an object, to which nothing else can refer yet.
 *
 * @example
 * isNewObject(sourceCode, node); // true for `[]` and `new Date()`
 */
export function isNewObject(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  return possibilitiesOf(sourceCode, node).every(({ kind, source }) => {
    if (kind !== 'object' || !source) return false;
    if (source.type !== AST_NODE_TYPES.NewExpression) return true;
    const { callee } = source;
    if (callee.type !== AST_NODE_TYPES.Identifier || !isGlobal(sourceCode, callee, callee.name))
      return false;
    return (
      CREATING_CONSTRUCTORS.test(callee.name) ||
      (callee.name === 'Object' && source.arguments.length === 0)
    );
  });
}

/**
 * Whether comparing `subject` with `marker`, a fixed nullish or boolean value, always ends the same.
 *
 * @example
 * comparesFixedly(sourceCode, logical.left, logical.right, true); // true for `[]` and `null`
 */
export function comparesFixedly(
  sourceCode: SourceCode,
  subject: TSESTree.Node,
  marker: TSESTree.Node,
  isStrict: boolean,
): boolean {
  const [value, ...others] = possibilitiesOf(sourceCode, marker);
  if (!value || others.length > 0) return false;
  const possibilities = possibilitiesOf(sourceCode, subject);
  if (isNullishKind(value.kind)) {
    const matches = ({ kind }: Possibility): boolean =>
      isStrict ? kind === value.kind : isNullishKind(kind);
    return possibilities.every(matches) || !possibilities.some(matches);
  }
  if (value.kind !== 'boolean' || !isFixed(sourceCode, marker)) return false;
  if (isFixed(sourceCode, subject)) return true;
  if (possibilities.every(({ kind }) => kind === 'boolean'))
    return hasFixedTruthiness(sourceCode, subject);
  return isStrict
    ? possibilities.every(({ kind }) => kind !== 'boolean')
    : isTypeof(subject) ||
        possibilities.every(
          (each) => equalsNoBoolean(each) || (possibilities.length === 1 && isEmptyArray(each)),
        );
}

function isTypeof(node: TSESTree.Node): boolean {
  const inner = unwrap(node);
  if (inner.type === AST_NODE_TYPES.SequenceExpression)
    return inner.expressions.slice(-1).every(isTypeof);
  if (inner.type === AST_NODE_TYPES.AssignmentExpression)
    return inner.operator === '=' && isTypeof(inner.right);
  return inner.type === AST_NODE_TYPES.UnaryExpression && inner.operator === 'typeof';
}

function isEmptyArray({ source }: Possibility): boolean {
  return source?.type === AST_NODE_TYPES.ArrayExpression && source.elements.length === 0;
}

/** Whether `==` finds the value equal to neither `true` nor `false`. */
function equalsNoBoolean({ kind, source }: Possibility): boolean {
  switch (source?.type) {
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.FunctionExpression:
      return true;
    case AST_NODE_TYPES.ClassExpression:
    case AST_NODE_TYPES.ObjectExpression:
      return !mayConvertItself(source);
    case AST_NODE_TYPES.ArrayExpression:
      // Two elements put a comma in its text, which is then no number.
      return (
        source.elements.filter((each) => each?.type !== AST_NODE_TYPES.SpreadElement).length > 1
      );
    default:
      return isNullishKind(kind) || kind === 'symbol';
  }
}
