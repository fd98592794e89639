import { Divergence } from './raw-node';

/** The names that everyday JSX uses. A file with any other is left to the converter. */
const NAMED = new Map(
  Object.entries({ amp: '&', apos: "'", copy: '©', gt: '>', lt: '<', nbsp: '\u00A0', quot: '"' }),
);

export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w+);/g, (_, name: string) => {
    if (/^#(?:\d{1,6}|x[\da-fA-F]{1,5})$/.test(name)) {
      return String.fromCodePoint(Number(`0${name.slice(1)}`));
    }
    const character = NAMED.get(name);
    if (character === undefined) throw new Divergence();
    return character;
  });
}
