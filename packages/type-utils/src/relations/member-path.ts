/**
 * One step from a type to a part of it. An `element` without an `index` is any element.
 *
 * @example
 * const path: PathStep[] = [{ kind: 'property', name: 'rows' }, { kind: 'element' }];
 */
export type PathStep =
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'element'; readonly index?: number }
  | { readonly kind: 'indexSignature'; readonly key: string }
  | { readonly kind: 'typeArgument'; readonly index: number }
  | { readonly kind: 'parameter'; readonly index: number }
  | { readonly kind: 'return' };

/**
 * A path as text for a message, after the name of what it starts from, if one is given.
 *
 * @example
 * printPath([{ kind: 'property', name: 'rows' }, { kind: 'element' }]); // 'rows[number]'
 */
export function printPath(path: readonly PathStep[], root = ''): string {
  return (root + path.map(printStep).join('')).replace(/^\./, '');
}

function printStep(step: PathStep): string {
  switch (step.kind) {
    case 'property':
      if (step.name.startsWith('__@')) return `[${step.name.slice(3)}]`;
      return /^[#$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(step.name)
        ? `.${step.name}`
        : `[${JSON.stringify(step.name)}]`;
    case 'element':
      return `[${String(step.index ?? 'number')}]`;
    case 'indexSignature':
      return `[${step.key}]`;
    case 'typeArgument':
      return `<type argument ${String(step.index + 1)}>`;
    case 'parameter':
      return `(parameter ${String(step.index + 1)})`;
    case 'return':
      return '()';
  }
}

/** A property's name without the id that the compiler gives symbol keys and `#private` names. */
export function stableName(name: string): string {
  return name.replace(/^(__@.*)@\d+$/, '$1').replace(/^__#\d+@/, '');
}

/** Orders by a text, the same in every locale. Engines list members in different orders. */
export function sortedBy<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b)));
}
