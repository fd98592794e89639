/**
 * An example in a rule's page: a fenced block whose first line reads, for instance,
 * `ts incorrect options=[{"a":true}] compiler={"noUncheckedIndexedAccess":true} type-errors`.
 * Each line that the rule reports ends with `// error`.
 */
export interface Example {
  readonly kind: 'correct' | 'incorrect';
  readonly language: string;
  readonly code: string;
  readonly options: readonly unknown[];
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** The files that it can import: the page's blocks that have a `title="name"`. */
  readonly files: Readonly<Record<string, string>>;
  readonly allowTypeErrors: boolean;
  readonly errorLines: readonly number[];
}

const FENCE = /^```(\w+) (correct|incorrect)\b(.*)\n([^]*?)^```$/gm;

const COMPANION = /^```\w+ title="(.+)"\n([^]*?)^```$/gm;

export function companionsIn(page: string): Record<string, string> {
  return Object.fromEntries(
    [...page.matchAll(COMPANION)].map(([, name = '', code = '']) => [name, code]),
  );
}

export function examplesIn(page: string, files = companionsIn(page)): Example[] {
  return [...page.matchAll(FENCE)].map(([, language = '', kind, tags = '', code = '']) => ({
    kind: kind as Example['kind'],
    language,
    code,
    options: (tagValue(tags, 'options') ?? []) as unknown[],
    compilerOptions: (tagValue(tags, 'compiler') ?? {}) as Record<string, unknown>,
    files,
    allowTypeErrors: tags.endsWith(' type-errors'),
    errorLines: code
      .split('\n')
      .flatMap((line, index) => (/(\/\/ error|\/\* error \*\/\}?)$/.test(line) ? [index + 1] : [])),
  }));
}

function tagValue(tags: string, name: string): unknown {
  const json = new RegExp(` ${name}=(.*?)(?= compiler=| options=| type-errors$|$)`).exec(tags)?.[1];
  return json === undefined ? undefined : JSON.parse(json);
}
