const words = (text: string): readonly string[] => text.trim().split(/\s+/);

const OF_LISTS = words(`
  at concat entries every filter find findIndex findLast findLastIndex flat flatMap includes indexOf
  join keys lastIndexOf map reduce reduceRight slice some subarray toLocaleString toReversed
  toSorted toSpliced toString values with`);

const OF_COLLECTIONS = words(`
  difference entries get has intersection isDisjointFrom isSubsetOf isSupersetOf keys
  symmetricDifference union values`);

/**
 * The functions of the standard library that change nothing, by the interface that declares them.
 * Those that are called to see whether they throw, such as `JSON.parse`, are left out.
 */
const CHANGE_NOTHING: readonly (readonly [owner: RegExp, names: RegExp | readonly string[]])[] = [
  [/^(String|Number|BigInt|Boolean)$/, /./],
  [/^(Readonly|(Big)?(Int|Uint|Float)\d+(Clamped)?)?Array$/, OF_LISTS],
  [/^(Readonly|Weak)?(Map|Set)$/, OF_COLLECTIONS],
  [/^Date$/, /^(get|to(?!ISOString|Locale)|valueOf)/],
  [/^(Callable|Newable)?Function$/, ['bind']],
  [/^Math$/, /^(?!random$)/],
  [/^ArrayConstructor$/, words('isArray of')],
  [/^NumberConstructor$/, /./],
  [/^ObjectConstructor$/, words('entries getOwnPropertyNames hasOwn is isFrozen keys values')],
  [/^StringConstructor$/, words('fromCharCode raw')],
];

export const GLOBALS_THAT_CHANGE_NOTHING = words('Boolean isFinite isNaN parseFloat parseInt');

export function changesNothing(owner: string, name: string): boolean {
  return CHANGE_NOTHING.some(
    ([owners, names]) =>
      owners.test(owner) && (names instanceof RegExp ? names.test(name) : names.includes(name)),
  );
}

const METHOD_NAMES_WITH_AN_EFFECT = new Set(
  words('add clear delete error forEach log pop push set shift sort splice unshift warn'),
);

/** Spares the compiler a question about the most common statements. */
export function surelyHasEffect(name: string): boolean {
  return METHOD_NAMES_WITH_AN_EFFECT.has(name);
}
