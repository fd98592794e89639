import { configs, parser } from '@veritype/config';
import type { Linter } from 'eslint';

import { CommandError, didYouMean } from '../command-error';
import { componentParsersIn, type FullParser } from './component-parsers';

const DEFAULT_PRESET = 'recommendedTypeChecked';

/** Read a preset only to use it: one of them loads other plugins when it is read. */
const PRESETS = configs as unknown as Readonly<Record<string, Linter.Config | Linter.Config[]>>;

/** A preset that is one config, not a list, only adjusts others. */
const NOT_STANDALONE = ['base', 'disableTypeChecked', 'eslintRecommended'];

/** The name in `configs` of a preset that is spelled in camelCase or kebab-case. */
export function presetName(typed: string = DEFAULT_PRESET): string {
  const name = typed.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const usable = Object.keys(PRESETS).filter((each) => !NOT_STANDALONE.includes(each));
  if (usable.includes(name)) return name;
  const problem = NOT_STANDALONE.includes(name)
    ? `\`${typed}\` only adjusts another preset, and cannot run alone.`
    : `Unknown preset \`${typed}\`.${didYouMean(name, usable)}`;
  throw new CommandError(`${problem} The presets are ${usable.join(', ')}.`);
}

/**
 * A preset as the whole config, for code whose comments were written for some other config.
 *
 * @param directory Components are linted too if their parser is installed there.
 */
export function standaloneConfig(directory: string, preset?: string): Linter.Config[] {
  return [
    ...[PRESETS[presetName(preset)] ?? []].flat(),
    {
      languageOptions: { parser: withPeerComments(parser as FullParser) },
      linterOptions: { reportUnusedDisableDirectives: 'off' },
    },
    ...[...componentParsersIn(directory)].map(([extension, outer]) => ({
      files: [`**/*${extension}`],
      languageOptions: { parser: withPeerComments(outer), parserOptions: { parser } },
    })),
  ];
}

/** Our parser, with types and the plugin, and no rule on. */
export function typedConfigWithoutRules(directory: string): Linter.Config[] {
  return standaloneConfig(directory).map((config) => ({ ...config, rules: {} }));
}

const DIRECTIVE = /^\s*eslint(-disable|-enable)?\b/;

/** Shows ESLint each comment about `@typescript-eslint/x` as one about our `x`. */
function withPeerComments(inner: FullParser): FullParser {
  return {
    meta: inner.meta,
    parseForESLint(text: string, options?: unknown) {
      const result = inner.parseForESLint(text, options) as Linter.ESLintParseResult;
      for (const comment of result.ast.comments) {
        if (!DIRECTIVE.test(comment.value)) continue;
        comment.value = comment.value.replaceAll('@typescript-eslint/', '@veritype/');
      }
      return result;
    },
  };
}

/** Whether a message only says that a comment was written for some other config. */
export function isAboutForeignComment({ message }: Linter.LintMessage): boolean {
  return /^(Definition for rule '.*' was not found|\/\* eslint-env \*\/ comments)/.test(message);
}
