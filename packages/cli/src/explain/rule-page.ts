import fs from 'node:fs';
import path from 'node:path';

import { configs } from '@veritype/config';
import { rules } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { CommandError, didYouMean } from '../command-error';
import type { Colors } from '../report/terminal';

/** The build puts the pages beside the plugin's rules. */
function pageFileOf(name: string): string {
  return path.join(require.resolve('@veritype/eslint-plugin'), '../rules', `${name}.md`);
}

export function listRules(colors: Colors): string {
  const width = Math.max(...Object.keys(rules).map(({ length }) => length));
  return Object.entries(rules)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(
      ([name, { meta }]) => `${colors.bold(name.padEnd(width))}  ${meta.docs?.description ?? ''}\n`,
    )
    .join('');
}

export function rulePage(typed: string, colors: Colors): string {
  const name = typed.replace(/^@(veritype|typescript-eslint)\//, '');
  const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
  if (!rule) {
    const hint = didYouMean(name, Object.keys(rules)) || ' `veritype explain` lists its rules.';
    throw new CommandError(`Veritype has no rule \`${typed}\`.${hint}`);
  }
  const { docs, fixable, hasSuggestions } = rule.meta;
  const facts = [
    `${docs?.description.replace(/\.$/, '') ?? name}.`,
    `Presets: ${presetsWith(name).join(', ') || 'none'}.`,
    docs?.requiresTypeChecking && 'Needs types.',
    fixable && 'Has fixes.',
    hasSuggestions === true && 'Has suggestions.',
  ].filter(Boolean);
  const [title, ...body] = fs.readFileSync(pageFileOf(name), 'utf8').split('\n');
  return [title ?? '', '', facts.join(' '), ...body].map((line) => styled(line, colors)).join('\n');
}

function presetsWith(name: string): string[] {
  const turnsOn = ({ rules: settings }: Linter.Config): boolean =>
    [settings?.[`@veritype/${name}`] ?? 'off'].flat()[0] !== 'off';
  // A preset behind a getter would load other plugins, which may not be installed.
  return Object.entries(Object.getOwnPropertyDescriptors(configs)).flatMap(([preset, { value }]) =>
    [(value ?? []) as Linter.Config | Linter.Config[]].flat().some(turnsOn) ? [preset] : [],
  );
}

function styled(line: string, colors: Colors): string {
  if (/^#+ /.test(line)) return colors.bold(line);
  return line.startsWith('```')
    ? colors.dim(line)
    : line.replace(/\/\/ error$/, (mark) => colors.red(mark));
}
