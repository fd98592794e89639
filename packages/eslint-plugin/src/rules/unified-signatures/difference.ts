import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';

import type { Parameter, Shape } from './shape';

/** How two overloads differ, where one signature could stand for both. */
export type Difference =
  | { readonly kind: 'none' }
  | { readonly kind: 'oneType'; readonly earlier: Parameter; readonly later: Parameter }
  | { readonly kind: 'extra'; readonly last: Parameter; readonly longer: Shape };

export function differenceBetween(earlier: Shape, later: Shape): Difference | undefined {
  if (earlier.frame !== later.frame || hasThis(earlier) !== hasThis(later)) return undefined;
  const surplus = later.parameters.length - earlier.parameters.length;
  if (surplus === 0) return differenceInTypes(earlier, later);
  return surplus > 0 ? differenceInLength(earlier, later) : differenceInLength(later, earlier);
}

export function namesDiffer(one: Shape, other: Shape): boolean {
  return pairs(one, other).some(
    ([a, b]) => a.name !== undefined && b.name !== undefined && a.name !== b.name,
  );
}

function differenceInTypes(one: Shape, other: Shape): Difference | undefined {
  const [unlike, ...more] = pairs(one, other).filter(
    ([a, b]) => a.type !== b.type || a.kind !== b.kind,
  );
  if (!unlike) return { kind: 'none' };
  const [earlier, later] = unlike;
  // `...a: A[]` and `...a: B[]` take no mixed list, and `this: void` says there is no `this` to use.
  const canJoin =
    earlier.kind === later.kind &&
    later.kind !== 'rest' &&
    !unlike.some(({ kind, type }) => kind === 'this' && type === 'void');
  return more.length === 0 && canJoin ? { kind: 'oneType', earlier, later } : undefined;
}

function differenceInLength(shorter: Shape, longer: Shape): Difference | undefined {
  const extra = longer.parameters.slice(shorter.parameters.length);
  const last = extra.at(-1);
  const startAlike = pairs(shorter, longer).every(
    ([a, b]) => a.type === b.type && a.kind !== 'rest' && b.kind !== 'rest',
  );
  // A required parameter that becomes optional could be left out before another one that is given.
  const opensGap = longer.parameters
    .slice(0, -1)
    .some(({ kind }, index) => kind === 'required' && shorter.parameters[index]?.kind !== kind);
  return last && startAlike && !opensGap ? { kind: 'extra', last, longer } : undefined;
}

function hasThis({ parameters }: Shape): boolean {
  return parameters[0]?.kind === 'this';
}

function pairs(one: Shape, other: Shape): [Parameter, Parameter][] {
  return one.parameters.flatMap((parameter, index) => {
    const counterpart = other.parameters[index];
    return counterpart ? [[parameter, counterpart] as [Parameter, Parameter]] : [];
  });
}

/** Whether no call can fit both, as far as the number of arguments and plain types show. */
export function areDisjoint(one: Shape, other: Shape): boolean {
  const count = ({ parameters }: Shape, ...kinds: Parameter['kind'][]): number =>
    parameters.filter(({ kind }) => kinds.includes(kind)).length;
  const takesTooFew = (a: Shape, b: Shape): boolean =>
    count(a, 'rest') === 0 && count(a, 'required', 'optional') < count(b, 'required');
  if (takesTooFew(one, other) || takesTooFew(other, one)) return true;
  return (
    hasThis(one) === hasThis(other) &&
    pairs(one, other).some((pair) => {
      const [a, b] = pair.map(primitiveOf);
      const areLiterals = pair.every(
        ({ annotation }) => annotation?.type === AST_NODE_TYPES.TSLiteralType,
      );
      return !!a && !!b && (a.name !== b.name || (areLiterals && a.value !== b.value));
    })
  );
}

function primitiveOf({
  annotation,
  kind,
  type,
}: Parameter): { name: string; value?: unknown } | undefined {
  if (kind !== 'required') return undefined;
  if (annotation?.type === AST_NODE_TYPES.TSLiteralType && 'value' in annotation.literal) {
    return { name: typeof annotation.literal.value, value: annotation.literal.value };
  }
  return /^(?:bigint|boolean|number|string|symbol)$/.test(type) ? { name: type } : undefined;
}
