import fs from 'node:fs';
import path from 'node:path';

import { internalPresetTable, type Rule, rules } from '@veritype/eslint-plugin';

import { examplesIn } from '../../../packages/eslint-plugin/src/page-examples';
import type { RuleFacts } from '../../src/page-data';
import { REPOSITORY } from '../folders';
import { lintExample } from './examples';
import { optionTable } from './option-table';
import { type Page, widget } from './page';

const RULES = path.join(REPOSITORY, 'packages/eslint-plugin/src/rules');

const fence = (kind: string): string => `^\`\`\`\\w+ ${kind}\\b[^]*?^\`\`\`$`;

/** An incorrect example with the correct one straight after it, or any example alone. */
const EXAMPLE_GROUP = new RegExp(
  `${fence('incorrect')}(?:\\n+${fence('correct')})?|${fence('correct')}`,
  'gm',
);

const presets = Object.entries(internalPresetTable.presets).filter(([name]) => name !== 'all');
const sortedRules = Object.entries(rules).sort(([left], [right]) => left.localeCompare(right));

/** The table of rules, and then a page for each. */
export function rulePages(): Page[] {
  const table = widget('widget-rule-table', {
    rules: sortedRules.map(([name, rule]) => factsOf(name, rule)),
    presets: presets.map(([name]) => name),
  });
  const index = {
    id: 'rules/index',
    source: RULES,
    description: 'Every rule, with its presets and fixes.',
    markdown: `# Rules\n\nIn a config, a rule is \`@veritype/<name>\`. The [presets](/docs/presets) turn on sets of them.\n\n${table}\n`,
  };
  return [index, ...sortedRules.map(([name, rule]) => pageOf(name, rule))];
}

function factsOf(name: string, { meta }: Rule): RuleFacts {
  return {
    name,
    description: meta.docs?.description ?? '',
    presets: presets.filter(([, { rules }]) => `@veritype/${name}` in rules).map(([each]) => each),
    hasFix: meta.fixable !== undefined,
    hasSuggestions: meta.hasSuggestions === true,
    needsTypes: meta.docs?.requiresTypeChecking === true,
    replaces: meta.docs?.replaces,
  };
}

function pageOf(name: string, rule: Rule): Page {
  const source = path.join(RULES, name, 'README.md');
  const facts = factsOf(name, rule);
  const markdown = fs
    .readFileSync(source, 'utf8')
    .replace(EXAMPLE_GROUP, (group) =>
      widget('widget-examples', {
        examples: examplesIn(group).map((example) => lintExample(name, example)),
      }),
    )
    .replace(/^# .*\n/, (title) => `${title}\n${widget('widget-rule-facts', facts)}\n`);
  const { description } = facts;
  return { id: `rules/${name}`, source, description, markdown: withOptions(markdown, rule) };
}

function withOptions(markdown: string, rule: Rule): string {
  const table = optionTable(rule);
  if (table === undefined) return markdown;
  const given = (['recommended', 'strict'] as const).map((level) => {
    const options = rule.meta.docs?.[`${level}Options`];
    return options
      ? `\nThe ${level} presets give it \`${JSON.stringify(options, null, 1).replace(/\n */g, ' ')}\`.\n`
      : '';
  });
  // A page without the heading gets it, before the part that every page has.
  return markdown.replace(
    /^## Options\n|(?=^## When not to use it\n)/m,
    () => `## Options\n\n${table}\n${given.join('')}\n`,
  );
}
