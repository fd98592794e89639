import { internalPresetTable, meta, rules } from '@veritype/eslint-plugin';
import { type ESLint, Linter } from 'eslint';
import { findNodeAtLocation, parse, type ParseError, parseTree } from 'jsonc-parser';
import ts from 'typescript';

import type { Problem, Span } from '../protocol';
import { CONFIG_FILE, isRecord, type Preset, type SourceFile, TSCONFIG_FILE } from '../state';
import { fromDiagnostic, problemAt } from './problems';
import { ROOT } from './project';

export const plugins = { '@veritype': { meta, rules } as unknown as ESLint.Plugin };

interface Reading<Value> {
  readonly value: Value;
  readonly errors: readonly Problem[];
}

export function presetConfigs(preset: Preset): Linter.Config[] {
  if (preset === 'none') return [];
  const { typeScriptFiles, coreRulesInTypeScript, presets } = internalPresetTable;
  const { setsCoreRules, rules } = presets[preset];
  return [{ files: typeScriptFiles, rules: setsCoreRules ? coreRulesInTypeScript : {} }, { rules }];
}

/** The entries of the rule config that ESLint accepts, and what is wrong with the others. */
export function readRules(code: string): Reading<Linter.RulesRecord> {
  const file = { name: CONFIG_FILE, code };
  const { value: config, errors: syntaxErrors } = readObject(file);
  const errors = [...syntaxErrors];
  const complain = (path: string[], message: string): void => {
    errors.push(problemAt(file, spanOfKey(code, path), message));
  };
  const { rules: entries = {}, ...others } = config;
  for (const key of Object.keys(others)) {
    complain([key], `\`${key}\` is ignored: the playground reads only \`rules\`.`);
  }
  if (!isRecord(entries)) {
    complain(['rules'], '`rules` must be an object, as in `{ "no-console": "error" }`.');
    return { value: {}, errors };
  }
  const accepted = Object.entries(entries).filter(([id, entry]) => {
    const reason = whyRejected(id, entry as Linter.RuleEntry);
    if (reason !== undefined) complain(['rules', id], reason);
    return reason === undefined;
  });
  return { value: Object.fromEntries(accepted) as Linter.RulesRecord, errors };
}

export function readCompilerOptions(code: string): Reading<ts.CompilerOptions> {
  const file = { name: TSCONFIG_FILE, code };
  const { value: config, errors: syntaxErrors } = readObject(file);
  const { compilerOptions = {}, ...others } = config;
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    isRecord(compilerOptions) ? compilerOptions : {},
    ROOT,
  );
  const optionErrors = errors.map((error) => {
    const { message } = fromDiagnostic(file, error);
    const option = /'(?:--)?(\w+)'/.exec(message)?.[1] ?? '';
    return problemAt(file, spanOfKey(code, ['compilerOptions', option]), message);
  });
  const complain = (key: string, message: string): Problem =>
    problemAt(file, spanOfKey(code, [key]), message);
  const ignored = Object.keys(others)
    .filter((key) => key !== '$schema')
    .map((key) =>
      complain(
        key,
        `\`${key}\` is ignored: the playground reads only the options in \`compilerOptions\`.`,
      ),
    );
  if (!isRecord(compilerOptions)) {
    ignored.push(
      complain(
        'compilerOptions',
        '`compilerOptions` must be an object, as in `{ "strict": true }`.',
      ),
    );
  }
  return {
    value: { ...options, pathsBasePath: ROOT },
    errors: [...syntaxErrors, ...optionErrors, ...ignored],
  };
}

/** JSON with comments. After a mistake, what can still be read applies. */
function readObject(file: SourceFile): Reading<Record<string, unknown>> {
  const mistakes: ParseError[] = [];
  const value: unknown = parse(file.code, mistakes, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const errors = mistakes.slice(0, 1).map(({ offset, length }) => {
    const message = 'This is not valid JSON. Look for a missing quote, comma or bracket.';
    return problemAt(file, [offset, offset + length], message);
  });
  if (isRecord(value)) return { value: { ...value }, errors };
  if (value !== undefined)
    errors.push(problemAt(file, [0, 1], 'Write one object, in `{` and `}`.'));
  return { value: {}, errors };
}

function spanOfKey(code: string, path: string[]): Span {
  const tree = parseTree(code);
  const key = tree && findNodeAtLocation(tree, path)?.parent?.children?.[0];
  return key ? [key.offset, key.offset + key.length] : [0, 1];
}

function whyRejected(id: string, entry: Linter.RuleEntry): string | undefined {
  // ESLint does not look for a rule that is off, so it is asked about one that is on.
  if (/Could not find (plugin )?"/.test(objectionTo(id, 'error') ?? '')) {
    const name = id.slice(id.indexOf('/') + 1);
    return Object.hasOwn(rules, name)
      ? `There is no rule \`${id}\`. Write \`@veritype/${name}\`.`
      : `There is no rule \`${id}\`. The playground has ESLint's rules and Veritype's.`;
  }
  const detail = objectionTo(id, entry)?.replace(/^[^]*?Key "rules": Key "[^"]*":\s*/, '');
  return detail && `\`${id}\` is not set up as it needs: ${detail.replace(/\s+/g, ' ').trim()}`;
}

function objectionTo(id: string, entry: Linter.RuleEntry): string | undefined {
  try {
    // ESLint checks a rule's entry before it parses, and runs no rule on text that does not parse.
    new Linter().verify('(', { plugins, rules: { [id]: entry } });
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
