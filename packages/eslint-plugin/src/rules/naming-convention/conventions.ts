import { optionPattern } from '../../option-pattern';
import type { Entry, PatternOption } from './options';
import { type Kind, MODIFIERS, type Selector, SELECTORS } from './selectors';
import { TYPE_TESTS } from './type-tests';

interface Pattern {
  readonly regex: RegExp;
  readonly match: boolean;
}

/** An entry of the options, with its regular expressions compiled. */
export interface Convention extends Omit<Entry, 'custom' | 'filter'> {
  readonly filter: Pattern | undefined;
  readonly custom: Pattern | undefined;
}

const BY_WEIGHT: readonly string[] = [...MODIFIERS, ...Object.keys(TYPE_TESTS)];

/** For each kind of name, the entries that can apply, in the order in which they are tried. */
export function conventionsByKind(entries: readonly Entry[]): Map<Kind, Convention[]> {
  const conventions = entries.toSorted((a, b) => weightOf(b) - weightOf(a)).map(compile);
  const byKind = new Map<Kind, Convention[]>();
  for (const selector of Object.keys(SELECTORS) as Selector[]) {
    const own = conventions.filter((each) => [each.selector].flat().includes(selector));
    for (const kind of SELECTORS[selector].kinds ?? [selector as Kind]) {
      byKind.set(kind, [...(byKind.get(kind) ?? []), ...own]);
    }
  }
  return byKind;
}

/** Each condition outweighs all lighter ones together. A filter is the heaviest. */
function weightOf({ filter, modifiers = [], types = [] }: Entry): number {
  return [...new Set([...modifiers, ...types])].reduce(
    (sum, each) => sum + 2 ** BY_WEIGHT.indexOf(each),
    filter === undefined ? 0 : 2 ** BY_WEIGHT.length,
  );
}

function compile(entry: Entry): Convention {
  const { filter, custom } = entry;
  return {
    ...entry,
    filter: patternOf(
      'filter',
      typeof filter === 'string' ? { regex: filter, match: true } : filter,
    ),
    custom: patternOf('custom', custom),
  };
}

function patternOf(option: string, given: PatternOption | undefined): Pattern | undefined {
  return (
    given && { regex: optionPattern('naming-convention', option, given.regex), match: given.match }
  );
}
