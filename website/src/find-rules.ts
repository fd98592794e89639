/** A rule, by what its findings print. */
export interface Printed {
  readonly name: string;
  /** With their `{{placeholders}}`. */
  readonly messages: readonly string[];
}

const PREFIX = /@(?:veritype|typescript-eslint)\//g;
const PHRASE_LENGTH = 3;

export function withoutPrefix(query: string): string {
  return query.replace(PREFIX, '');
}

/**
 * The rules that a pasted finding can be from, the likeliest first: those that it names, or else
 * those whose messages share the most phrases with it.
 */
export function rulesPrinting<Rule extends Printed>(query: string, rules: readonly Rule[]): Rule[] {
  const words: readonly string[] = withoutPrefix(query).match(/[\w-]+/g) ?? [];
  const isId = (name: string): boolean => words.length === 1 || query.includes(`/${name}`);
  const named = rules.filter(({ name }) => words.includes(name) && isId(name));
  if (named.length > 0) return named;
  const given = new Set(phrasesOf(query));
  return rules
    .map((rule) => ({
      rule,
      score: Math.max(0, ...rule.messages.map((each) => scoreOf(each, given))),
    }))
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score)
    .map(({ rule }) => rule);
}

/** Shared phrases count most. Between equals, the message with less left over wins. */
function scoreOf(message: string, given: ReadonlySet<string>): number {
  const phrases = message.split(/\{\{.*?\}\}/).flatMap(phrasesOf);
  const shared = new Set(phrases.filter((phrase) => given.has(phrase))).size;
  const isEnough = shared >= Math.min(PHRASE_LENGTH, given.size, phrases.length);
  return shared > 0 && isEnough ? shared + shared / phrases.length : 0;
}

function phrasesOf(text: string): string[] {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return words
    .slice(PHRASE_LENGTH - 1)
    .map((_, at) => words.slice(at, at + PHRASE_LENGTH).join(' '));
}
