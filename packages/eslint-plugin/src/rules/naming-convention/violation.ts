import type { Convention } from './conventions';
import { FORMATS, UNDERSCORES } from './formats';

export interface Violation {
  readonly messageId: 'hasUnderscore' | 'lacksAffix' | 'wrongFormat' | 'wrongPattern';
  readonly data: Readonly<Record<string, string>>;
}

type End = 'end' | 'start';

const hasAt = (end: End, text: string, affix: string): boolean =>
  end === 'start' ? text.startsWith(affix) : text.endsWith(affix);

const oneOf = (names: readonly string[]): string => names.map((each) => `\`${each}\``).join(' or ');

/** The first thing that is wrong with a name. Underscores come off first, then the prefix and the suffix. */
export function violationOf(
  name: string,
  needsQuotes: boolean,
  convention: Convention,
): Violation | undefined {
  const { leadingUnderscore: leading, trailingUnderscore: trailing, custom, format } = convention;
  const steps: [End, readonly string[] | undefined, isForbidden?: boolean][] = [
    ['start', leading && UNDERSCORES[leading], leading === 'forbid'],
    ['end', trailing && UNDERSCORES[trailing], trailing === 'forbid'],
    ['start', convention.prefix],
    ['end', convention.suffix],
  ];
  let rest = name;
  for (const [end, affixes, isForbidden] of steps) {
    if (isForbidden && hasAt(end, rest, '_')) return { messageId: 'hasUnderscore', data: { end } };
    if (!affixes?.length) continue;
    const found = affixes.find((affix) => hasAt(end, rest, affix));
    if (found === undefined)
      return { messageId: 'lacksAffix', data: { end, affixes: oneOf(affixes) } };
    rest = end === 'start' ? rest.slice(found.length) : rest.slice(0, rest.length - found.length);
  }

  const trimmed = rest === name ? '' : `, taken as \`${rest}\`,`;
  if (custom && custom.regex.test(rest) !== custom.match) {
    const must = custom.match ? 'must' : 'must not';
    return { messageId: 'wrongPattern', data: { trimmed, must, pattern: String(custom.regex) } };
  }
  if (format?.length && (needsQuotes || !format.some((each) => FORMATS[each].test(rest)))) {
    return { messageId: 'wrongFormat', data: { trimmed, formats: oneOf(format) } };
  }
  return undefined;
}
