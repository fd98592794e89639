import {
  extendsBuiltIn,
  isArrayOrTuple,
  nullishness,
  possibleTypes,
  type Purpose,
  truthiness,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  canAwaitAt,
  DefinitionType,
  forEachNode,
  isInCondition,
  isSameReference,
  operandText,
  Precedence,
  replaceExpression,
  type Replacement,
  staticKeyOf,
  unwrap,
  variableOf,
} from '@veritype/type-utils/syntax';

import type { MessageId } from './messages';

type SourceCode = Readonly<TSESLint.SourceCode>;

export interface LikelyMistake {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
  readonly suggest: TSESLint.ReportSuggestionArray<MessageId>;
}

const COLLECTIONS = [
  {
    collection: 'array',
    size: 'length',
    fits: (type: Type) => isArrayOrTuple(type) && !type.tuple,
  },
  {
    collection: 'map',
    size: 'size',
    fits: (type: Type) => extendsBuiltIn(type, ['Map', 'ReadonlyMap']),
  },
  {
    collection: 'set',
    size: 'size',
    fits: (type: Type) => extendsBuiltIn(type, ['Set', 'ReadonlySet']),
  },
];

/** What the author probably meant to test, when an object is always truthy. */
export function likelyMistake(
  types: Types,
  node: TSESTree.Node,
  purpose: Purpose | undefined,
): LikelyMistake | undefined {
  const { sourceCode } = types;
  const alternatives = possibleTypes(types.typeOf(node));
  const suggestion = (messageId: MessageId, replacement: Replacement): LikelyMistake['suggest'] =>
    canBeRewritten(node)
      ? [{ messageId, fix: (fixer) => replaceExpression(fixer, sourceCode, node, replacement) }]
      : [];
  const asObject = operandText(sourceCode, node, Precedence.Member);

  if (alternatives.every((type) => extendsBuiltIn(type, ['Promise', 'PromiseLike']))) {
    if (purpose === 'featureDetection') return undefined;
    const text = `await ${operandText(sourceCode, node, Precedence.Unary)}`;
    const awaited = { text, precedence: Precedence.Unary };
    const suggest = canAwaitAt(types, node) ? suggestion('addAwait', awaited) : [];
    return { messageId: 'truthyPromise', suggest };
  }
  if (purpose === 'effect' || isFallingBack(node)) return undefined;

  if (alternatives.every((type) => type.callSignatures.length > 0)) {
    const answering = alternatives
      .flatMap(({ callSignatures }) => callSignatures)
      .filter(({ returnType, parameters }) =>
        // `if (!navigator.share)` asks for a feature, and `if (document.hasFocus)` forgot a call.
        purpose === 'featureDetection'
          ? returnType.isBoolean && parameters.length === 0
          : returnType.isBoolean || (returnType.kind !== 'void' && parameters.length === 0),
      );
    const isLaterUse = (mention: TSESTree.Node): boolean =>
      mention.range[0] >= node.range[1] && !isInCondition(mention);
    // `if (isReady) isReady()` guards the call.
    if (answering.length === 0 || mentionsIn(sourceCode, guardedBy(node), node).some(isLaterUse))
      return undefined;
    const call = { text: `${asObject}()`, precedence: Precedence.Member };
    const takesNothing = answering.some(({ parameters }) => parameters.length === 0);
    const suggest = takesNothing ? suggestion('callFunction', call) : [];
    return { messageId: 'truthyFunction', suggest };
  }

  const match = COLLECTIONS.find(({ fits }) => alternatives.every(fits));
  // `if (!rows) throw …` validates an argument, but after a query it was meant to find no rows.
  if (!match || purpose === 'featureDetection' || (purpose && !isResultOfCall(sourceCode, node)))
    return undefined;
  const { collection, size } = match;
  // `!rows || rows.length === 0` asks both questions.
  const asksAgain = ({ parent }: TSESTree.Node): boolean =>
    parent?.type === AST_NODE_TYPES.MemberExpression
      ? staticKeyOf(parent) === size
      : parent?.type === AST_NODE_TYPES.UnaryExpression;
  if (mentionsIn(sourceCode, wholeTestOf(node), node).some(asksAgain)) return undefined;
  const test = { text: `${asObject}.${size} > 0`, precedence: Precedence.Relational };
  return {
    messageId: 'truthyCollection',
    data: { collection, size },
    suggest: suggestion('checkSize', test),
  };
}

/** Whether a collection is tested only so that code which goes through it can be skipped. */
export function onlyGuardsUse(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  const isGoneThrough = ({ parent }: TSESTree.Node): boolean =>
    parent?.type === AST_NODE_TYPES.ForOfStatement ||
    parent?.type === AST_NODE_TYPES.SpreadElement ||
    (parent?.type === AST_NODE_TYPES.MemberExpression &&
      /^(entries|filter|forEach|map)$/.test(staticKeyOf(parent) ?? ''));
  const { parent: statement } = wholeTestOf(node);
  if (statement?.type !== AST_NODE_TYPES.IfStatement || statement.alternate) return false;
  const { consequent } = statement;
  const [first] =
    consequent.type === AST_NODE_TYPES.BlockStatement ? consequent.body : [consequent];
  // `if (!rows) return 'No rows.'` was meant to do something for an empty list.
  const onlyLeaves = first?.type === AST_NODE_TYPES.ReturnStatement && !first.argument;
  if (node.parent?.type === AST_NODE_TYPES.UnaryExpression) return onlyLeaves;
  return mentionsIn(sourceCode, consequent, node).some(isGoneThrough);
}

/** Whether this is the left of a fallback, and has had one already: `(a ?? b) ?? c`, `f(a = b) { a ?? c }`. */
export function isDeadFallback(types: Types, left: TSESTree.Node): boolean {
  if (!isFallingBack(left)) return false;
  const value = unwrap(left);
  if (value.type !== AST_NODE_TYPES.Identifier) return isFallback(types, value);
  const parent = variableOf(types.sourceCode, value)?.identifiers[0]?.parent;
  return parent?.type === AST_NODE_TYPES.VariableDeclarator
    ? parent.init !== null && isFallback(types, unwrap(parent.init))
    : parent?.type === AST_NODE_TYPES.AssignmentPattern;
}

/** If the first choice is itself declared present, the whole chain distrusts that one declaration. */
function isFallback(types: Types, node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.LogicalExpression || node.operator === '&&') return false;
  const judge = node.operator === '??' ? nullishness : truthiness;
  return judge(types, node.left).verdict === 'sometimes';
}

/** Whether the node is there for its value, with another to take its place: `rows || []`. */
function isFallingBack(node: TSESTree.Node): boolean {
  const { parent } = node;
  const isChoice =
    parent?.type === AST_NODE_TYPES.LogicalExpression ||
    parent?.type === AST_NODE_TYPES.AssignmentExpression;
  if (!isChoice || parent.left !== node) return false;
  return (
    parent.operator.startsWith('??') || (parent.operator.startsWith('||') && !isInCondition(node))
  );
}

function isResultOfCall(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  const [definition] =
    node.type === AST_NODE_TYPES.Identifier ? (variableOf(sourceCode, node)?.defs ?? []) : [];
  const value = definition?.type === DefinitionType.Variable ? definition.node.init : node;
  return /^(Await|Call)Expression$/.test(value ? unwrap(value).type : '');
}

function wholeTestOf(node: TSESTree.Node): TSESTree.Node {
  const { parent } = node;
  return parent && /^(Logical|Unary)Expression$/.test(parent.type) ? wholeTestOf(parent) : node;
}

/** The code that runs only if the tested value is there. */
function guardedBy(node: TSESTree.Node): TSESTree.Node {
  const test = wholeTestOf(node);
  const { parent = test } = test;
  const leavesEarly =
    parent.type === AST_NODE_TYPES.IfStatement &&
    node.parent?.type === AST_NODE_TYPES.UnaryExpression;
  return leavesEarly ? parent.parent : parent;
}

/** The other mentions of a reference. */
function mentionsIn(
  sourceCode: SourceCode,
  region: TSESTree.Node,
  reference: TSESTree.Node,
): TSESTree.Node[] {
  const mentions: TSESTree.Node[] = [];
  forEachNode(sourceCode, region, (node) => {
    if (node !== reference && isSameReference(sourceCode, node, reference)) mentions.push(node);
    return node === reference ? 'skip' : undefined;
  });
  return mentions;
}

/** The left of `||` or of an assignment is also a value, for which a test is no substitute. */
function canBeRewritten({ parent }: TSESTree.Node): boolean {
  if (parent?.type === AST_NODE_TYPES.AssignmentExpression) return false;
  return parent?.type !== AST_NODE_TYPES.LogicalExpression || parent.operator === '&&';
}
