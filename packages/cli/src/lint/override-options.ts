import type { ESLint, Linter } from 'eslint';
import levn from 'levn';

import { CommandError } from '../command-error';
import type { Overrides } from './target';

const SEVERITIES = ['off', 'warn', 'error'] as const;

export type OverrideOptions = Omit<ESLint.Options, 'overrideConfig'> & {
  readonly overrideConfig: Linter.Config[];
};

/** The options that the `eslint` command makes of the same flags. */
export function overrideOptions(overrides: Overrides): OverrideOptions {
  const { rules, parserOptions, globals, extensions, unusedDirectives, unusedInlineConfigs } =
    overrides;
  const config: Linter.Config = {
    rules: settingsIn('--rule', rules) as Linter.RulesRecord,
    // Other languages refuse these options, even if they are empty.
    ...(globals.length + parserOptions.length > 0 && {
      languageOptions: {
        globals: Object.fromEntries(globals.map(globalOf)),
        parserOptions: settingsIn('--parser-options', parserOptions),
      },
    }),
    linterOptions: {
      ...(unusedDirectives !== undefined && {
        reportUnusedDisableDirectives: severityOf(unusedDirectives),
      }),
      ...(unusedInlineConfigs !== undefined && {
        reportUnusedInlineConfigs: severityOf(unusedInlineConfigs),
      }),
    },
  };
  const files = extensions.map((extension) => `**/*.${extension.replace(/^\./, '')}`);
  return {
    overrideConfig: files.length > 0 ? [config, { files }] : [config],
    allowInlineConfig: overrides.allowsInlineConfig,
    ignore: overrides.ignores,
    ignorePatterns: overrides.ignorePatterns.length > 0 ? [...overrides.ignorePatterns] : null,
    // The first versions of ESLint 9 refuse the option.
    ...(overrides.featureFlags.length > 0 && { flags: [...overrides.featureFlags] }),
  };
}

function settingsIn(flag: string, values: readonly string[]): Record<string, unknown> {
  const entries = values.flatMap((value) => {
    try {
      return Object.entries(levn.parse('Object', value) as object);
    } catch {
      throw new CommandError(`\`${flag}\` cannot read \`${value}\`. Write it as \`name: value\`.`);
    }
  });
  return Object.fromEntries(entries);
}

function globalOf(item: string): [string, Linter.GlobalConf] {
  return item.endsWith(':true') ? [item.slice(0, -5), 'writable'] : [item, 'readonly'];
}

function severityOf(typed: string): Linter.StringSeverity {
  const severity = SEVERITIES.find((name, level) => typed === name || typed === String(level));
  if (severity) return severity;
  throw new CommandError(`\`${typed}\` is no severity. Use \`off\`, \`warn\` or \`error\`.`);
}
