import type { Signature } from '../engine/model/signature';
import type { TypeSymbol } from '../engine/model/symbol';
import type { TupleElement } from '../engine/model/type';

const lists = new WeakMap<Signature, readonly TupleElement[]>();

/** The parameters as the tuple of arguments, so that `(...args: [a: A])` reads as `(a: A)`. */
export function parameterListOf(signature: Signature): readonly TupleElement[] {
  let list = lists.get(signature);
  if (!list) lists.set(signature, (list = readParameterList(signature)));
  return list;
}

function readParameterList({ parameters, hasRestParameter }: Signature): TupleElement[] {
  const fixed = hasRestParameter ? parameters.slice(0, -1) : parameters;
  const required = fixed.findLastIndex((parameter) => !mayBeOmitted(parameter)) + 1;
  const list = fixed.map(({ type }, index): TupleElement => ({
    type,
    kind: index < required ? 'required' : 'optional',
  }));
  const rest = hasRestParameter ? parameters.at(-1)?.type : undefined;
  if (!rest) return list;
  if (rest.tuple) return [...list, ...rest.tuple.elements];
  const element = rest.isArray ? rest.typeArguments[0] : undefined;
  return [...list, element ? { type: element, kind: 'rest' } : { type: rest, kind: 'variadic' }];
}

function mayBeOmitted(parameter: TypeSymbol): boolean {
  if (parameter.is('Optional')) return true;
  const [declaration] = parameter.declarations;
  return (
    declaration !== undefined && (declaration.isOptional || !!declaration.child('initializer'))
  );
}
