import { parseArgs } from 'node:util';

import { CommandError, didYouMean } from './command-error';

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** Whether it can be given several times. Of any other flag, the last counts. */
  readonly repeats?: true;
  readonly help: string;
}

type Flags = Readonly<Record<string, Flag>>;

export type FlagValues<Declared extends Flags> = {
  readonly [Name in keyof Declared]?: Declared[Name] extends { repeats: true }
    ? string[]
    : Declared[Name] extends { value: string }
      ? string
      : true;
};

export const HELP_FLAG = { short: 'h', help: 'Print this help' } as const;

/** Parses a command line, and refuses what is not declared. */
export function parseFlags<Declared extends Flags>(
  args: readonly string[],
  declared: Declared,
): { flags: FlagValues<Declared>; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(declared).map(
      ([name, { value, short, repeats }]) =>
        [
          name,
          {
            type: value === undefined ? 'boolean' : 'string',
            multiple: repeats === true,
            ...(short !== undefined && { short }),
          },
        ] as const,
    ),
  );
  const parsed = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const flag = Object.hasOwn(declared, token.name) ? declared[token.name] : undefined;
    if (!flag) {
      const names = Object.keys(declared).map((name) => `--${name}`);
      const hint = didYouMean(token.rawName, names) || ' `--help` lists the flags.';
      throw new CommandError(`Unknown flag \`${token.rawName}\`.${hint}`);
    }
    if (flag.value === undefined && token.value !== undefined) {
      throw new CommandError(`\`${token.rawName}\` takes no value.`);
    }
    if (flag.value !== undefined && /^(--|$)/.test(token.value ?? '')) {
      throw new CommandError(
        `\`${token.rawName}\` needs a value: \`--${token.name} ${flag.value}\`.`,
      );
    }
  }
  return { flags: parsed.values as FlagValues<Declared>, positionals: parsed.positionals };
}

/** The help of a command: its usage, then a table of its flags. */
export function helpText(usage: string, declared: Flags): string {
  const rows = Object.entries(declared).map(([name, { value, short, help }]) => ({
    spelling: `${short === undefined ? '   ' : `-${short},`} --${name} ${value ?? ''}`,
    help,
  }));
  const width = Math.max(...rows.map(({ spelling }) => spelling.length));
  const table = rows.map(({ spelling, help }) => `  ${spelling.padEnd(width)}  ${help}\n`);
  return `${usage}\n\nFlags:\n${table.join('')}`;
}
