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
  // Making two required parameters optional would let a caller pass just the first.
  const needsSeveral = extra.slice(1).some(({ kind }) => kind === 'required');
  return last && startAlike && !needsSeveral ? { kind: 'extra', last, longer } : undefined;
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
