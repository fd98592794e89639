import {
  possibleTypes,
  possibleValues,
  type Type,
  typeofResultsOf,
  type Types,
  type TypeSymbol,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

/** How the cases of a `switch` compare with the values that reach it. */
export interface Coverage {
  /** The single values that have no case. */
  readonly missing: readonly Type[];
  /** Whether the type also has values that cases cannot list, as `string` has. */
  readonly isOpen: boolean;
}

/** The part of one alternative that is a single value, without its brand. */
function unitOf(type: Type): Type | undefined {
  return type.intersectionMembers.find(
    (part) =>
      part.value !== undefined ||
      part.kind === 'null' ||
      part.kind === 'undefined' ||
      part.kind === 'uniqueSymbol' ||
      (part.kind === 'computedEnum' && part.symbol?.is('EnumMember')),
  );
}

/** The same for two units exactly if `===` holds between their values. */
function identityOf(unit: Type): TypeSymbol | string {
  const { kind, value } = unit;
  if (value !== undefined) return `${typeof value} ${String(value)}`;
  return kind === 'null' || kind === 'undefined' ? kind : (unit.symbol ?? kind);
}

function alternativesOf(
  types: Types,
  discriminant: TSESTree.Expression,
  valuesOf: (node: TSESTree.Node) => readonly Type[],
): readonly Type[] {
  const isTypeof =
    discriminant.type === AST_NODE_TYPES.UnaryExpression && discriminant.operator === 'typeof';
  if (!isTypeof) return valuesOf(discriminant).filter(({ kind }) => kind !== 'never');
  const results = valuesOf(discriminant.argument).flatMap((each) =>
    typeofResultsOf(types.checker, each),
  );
  return [...new Set(results)].map((result) => types.checker.literal(result));
}

function compare(
  types: Types,
  { cases, discriminant }: TSESTree.SwitchStatement,
  valuesOf: (node: TSESTree.Node) => readonly Type[],
): Coverage {
  // `switch (true)` is a chain of conditions, not a list of values.
  if (discriminant.type === AST_NODE_TYPES.Literal) return { missing: [], isOpen: true };
  const alternatives = alternativesOf(types, discriminant, valuesOf);
  const units = alternatives.map(unitOf).filter((unit) => unit !== undefined);
  const isOpen = units.length < alternatives.length;
  if (units.length === 0) return { missing: [], isOpen };

  const missing = new Map(units.map((unit) => [identityOf(unit), unit]));
  for (const { test } of cases) {
    const [only, other] = test ? possibleTypes(types.typeOf(test)) : [];
    const unit = only && !other && unitOf(only);
    if (unit) missing.delete(identityOf(unit));
  }
  return { missing: [...missing.values()], isOpen };
}

/** Coverage of the type that the compiler gives the discriminant. */
export function coverageOf(types: Types, node: TSESTree.SwitchStatement): Coverage {
  return compare(types, node, (each) => possibleTypes(types.typeOf(each)));
}

/** Whether a value can get past every case, counting missing elements and stale narrowing. */
export function canReachDefault(types: Types, node: TSESTree.SwitchStatement): boolean {
  const { missing, isOpen } = compare(types, node, (each) => possibleValues(types, each).types);
  return isOpen || missing.length > 0;
}
