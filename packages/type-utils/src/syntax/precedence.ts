import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * How tightly an expression binds: a higher number binds more tightly.
 *
 * @example
 * const isLoose = precedenceOf(node) < Precedence.Member;
 */
export const Precedence = {
  Sequence: 0,
  Assignment: 1,
  Conditional: 2,
  Coalesce: 3,
  Or: 4,
  And: 5,
  BitwiseOr: 6,
  BitwiseXor: 7,
  BitwiseAnd: 8,
  Equality: 9,
  Relational: 10,
  Shift: 11,
  Additive: 12,
  Multiplicative: 13,
  Exponent: 14,
  Unary: 15,
  Update: 16,
  Member: 17,
  Primary: 18,
} as const;

type BinaryOperator = (TSESTree.BinaryExpression | TSESTree.LogicalExpression)['operator'];

const OF_OPERATOR: Readonly<Record<BinaryOperator, number>> = {
  '??': Precedence.Coalesce,
  '||': Precedence.Or,
  '&&': Precedence.And,
  '|': Precedence.BitwiseOr,
  '^': Precedence.BitwiseXor,
  '&': Precedence.BitwiseAnd,
  '==': Precedence.Equality,
  '!=': Precedence.Equality,
  '===': Precedence.Equality,
  '!==': Precedence.Equality,
  '<': Precedence.Relational,
  '<=': Precedence.Relational,
  '>': Precedence.Relational,
  '>=': Precedence.Relational,
  in: Precedence.Relational,
  instanceof: Precedence.Relational,
  '<<': Precedence.Shift,
  '>>': Precedence.Shift,
  '>>>': Precedence.Shift,
  '+': Precedence.Additive,
  '-': Precedence.Additive,
  '*': Precedence.Multiplicative,
  '/': Precedence.Multiplicative,
  '%': Precedence.Multiplicative,
  '**': Precedence.Exponent,
};

/**
 * How tightly an expression binds, as one of the values of `Precedence`.
 *
 * @example
 * precedenceOf(node); // Precedence.Additive, for `a + b`
 */
export function precedenceOf(node: TSESTree.Node): number {
  switch (node.type) {
    case AST_NODE_TYPES.SequenceExpression:
      return Precedence.Sequence;
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.YieldExpression:
      return Precedence.Assignment;
    case AST_NODE_TYPES.ConditionalExpression:
      return Precedence.Conditional;
    case AST_NODE_TYPES.BinaryExpression:
    case AST_NODE_TYPES.LogicalExpression:
      return OF_OPERATOR[node.operator];
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSSatisfiesExpression:
      return Precedence.Relational;
    case AST_NODE_TYPES.AwaitExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
    case AST_NODE_TYPES.UnaryExpression:
      return Precedence.Unary;
    // None of these can be followed by `.name` and keep its meaning.
    case AST_NODE_TYPES.ChainExpression:
    case AST_NODE_TYPES.TSInstantiationExpression:
    case AST_NODE_TYPES.UpdateExpression:
      return Precedence.Update;
    case AST_NODE_TYPES.NewExpression:
      return node.callee.range[1] === node.range[1] ? Precedence.Update : Precedence.Member;
    case AST_NODE_TYPES.Literal:
      return /^\d+$/.test(node.raw) ? Precedence.Update : Precedence.Primary;
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.ImportExpression:
    case AST_NODE_TYPES.MemberExpression:
    case AST_NODE_TYPES.TaggedTemplateExpression:
    case AST_NODE_TYPES.TSNonNullExpression:
      return Precedence.Member;
    default:
      return Precedence.Primary;
  }
}

/**
 * Whether an expression of this precedence needs parentheses to stand where `place` stands.
 *
 * @example
 * const text = needsParenthesesAt(node, Precedence.Coalesce) ? '(a ?? b)' : 'a ?? b';
 */
export function needsParenthesesAt(place: TSESTree.Node, precedence: number): boolean {
  const { parent } = place;
  if (parent?.type === AST_NODE_TYPES.LogicalExpression) {
    const isLogical = precedence >= Precedence.Coalesce && precedence <= Precedence.And;
    // `??` does not mix with `&&` or `||`.
    if (isLogical && (parent.operator === '??') !== (precedence === Precedence.Coalesce))
      return true;
  }
  return precedence < lowestPrecedenceAt(place);
}

function lowestPrecedenceAt(place: TSESTree.Node): number {
  const { parent } = place;
  switch (parent?.type) {
    case AST_NODE_TYPES.BinaryExpression:
    case AST_NODE_TYPES.LogicalExpression:
      if (parent.operator === '**') {
        return parent.left === place ? Precedence.Update : Precedence.Exponent;
      }
      return OF_OPERATOR[parent.operator] + (parent.left === place ? 0 : 1);
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test === place ? Precedence.Coalesce : Precedence.Assignment;
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSSatisfiesExpression:
      return Precedence.Relational;
    case AST_NODE_TYPES.AwaitExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
    case AST_NODE_TYPES.UnaryExpression:
      return Precedence.Unary;
    case AST_NODE_TYPES.MemberExpression:
      return parent.object === place ? Precedence.Member : Precedence.Sequence;
    case AST_NODE_TYPES.CallExpression:
      return parent.callee === place ? Precedence.Member : Precedence.Assignment;
    case AST_NODE_TYPES.NewExpression:
      return parent.callee === place ? Precedence.Primary : Precedence.Assignment;
    case AST_NODE_TYPES.ClassDeclaration:
    case AST_NODE_TYPES.ClassExpression:
    case AST_NODE_TYPES.Decorator:
    case AST_NODE_TYPES.TaggedTemplateExpression:
    case AST_NODE_TYPES.TSInstantiationExpression:
    case AST_NODE_TYPES.TSNonNullExpression:
    case AST_NODE_TYPES.UpdateExpression:
      return Precedence.Member;
    case AST_NODE_TYPES.ChainExpression:
      return lowestPrecedenceAt(parent);
    case AST_NODE_TYPES.DoWhileStatement:
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.ForStatement:
    case AST_NODE_TYPES.IfStatement:
    case AST_NODE_TYPES.ReturnStatement:
    case AST_NODE_TYPES.SwitchStatement:
    case AST_NODE_TYPES.TemplateLiteral:
    case AST_NODE_TYPES.ThrowStatement:
    case AST_NODE_TYPES.WhileStatement:
      return Precedence.Sequence;
    default:
      return Precedence.Assignment;
  }
}
