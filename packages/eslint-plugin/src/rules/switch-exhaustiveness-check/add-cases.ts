import type { Type, Types, TypeSymbol } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { indentationOf, lineBreakOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** The expressions for some single values, as they can be written in the `switch`, sorted. */
export function caseLabels(
  types: Types,
  node: TSESTree.SwitchStatement,
  units: readonly Type[],
): string[] {
  // The cases that are there know what an enum is called here, whatever it was imported as.
  const names = new Map<TypeSymbol | undefined, string>();
  for (const { test } of node.cases) {
    if (test?.type !== AST_NODE_TYPES.MemberExpression) continue;
    const holder = types.symbolOf(test.object)?.resolved;
    if (holder) names.set(holder, types.sourceCode.getText(test.object));
  }

  function nameOf(symbol: TypeSymbol): string {
    const { name, parent } = symbol;
    const isInScope = () => types.resolveName(name, 'Value', node)?.resolved === symbol;
    const known = names.get(symbol);
    if (known !== undefined) return known;
    if (!parent || !IDENTIFIER.test(parent.name) || (!symbol.is('EnumMember') && isInScope())) {
      return name;
    }
    const holder = nameOf(parent);
    names.set(parent, holder);
    return IDENTIFIER.test(name) ? `${holder}.${name}` : `${holder}[${quoted(name)}]`;
  }

  function labelOf(unit: Type): string {
    const { kind, value } = unit;
    const symbol = (unit.isEnum || kind === 'uniqueSymbol') && unit.symbol;
    // The type of an enum with one member is that of the member.
    if (symbol) return nameOf((symbol.is('Enum') && symbol.exports[0]) || symbol);
    if (typeof value === 'string') return quoted(value);
    return typeof value === 'bigint' ? `${String(value)}n` : String(value ?? kind);
  }

  return units.map(labelOf).sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** Adds clauses where no other falls through into them, or through them into `default`. */
export function addClauses(
  sourceCode: SourceCode,
  node: TSESTree.SwitchStatement,
  clauses: readonly string[],
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const { cases } = node;
    const defaultIndex = cases.findIndex(({ test }) => !test);
    const previous = cases
      .slice(0, defaultIndex < 0 ? undefined : defaultIndex)
      .findLast(({ consequent }) => leaves(consequent.at(-1)));
    const brace = sourceCode.getTokenAfter(node.discriminant, ASTUtils.isOpeningBraceToken) ?? node;
    const lineBreak = lineBreakOf(sourceCode);
    const outer = indentationOf(sourceCode, node);
    const [first] = cases;
    const isOnOwnLine = first && first.loc.start.line > brace.loc.end.line;
    const indentation = isOnOwnLine ? indentationOf(sourceCode, first) : `${outer}  `;
    const text = clauses.map((clause) => lineBreak + indentation + clause).join('');

    let anchor: TSESTree.Node | TSESTree.Token = previous ?? brace;
    for (const comment of sourceCode.getCommentsAfter(anchor)) {
      if (previous?.loc.end.line === comment.loc.start.line) anchor = comment;
    }
    const closesLine = !first && node.loc.end.line === brace.loc.end.line;
    return fixer.insertTextAfter(anchor, closesLine ? text + lineBreak + outer : text);
  };
}

function leaves(statement: TSESTree.Statement | undefined): boolean {
  switch (statement?.type) {
    case AST_NODE_TYPES.BlockStatement:
      return leaves(statement.body.at(-1));
    case AST_NODE_TYPES.BreakStatement:
    case AST_NODE_TYPES.ContinueStatement:
    case AST_NODE_TYPES.ReturnStatement:
    case AST_NODE_TYPES.ThrowStatement:
      return true;
    default:
      return false;
  }
}
