import fs from 'node:fs';
import path from 'node:path';

import { configs } from '@veritype/config';
import { type Rule, rules } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { companionsIn, examplesIn } from '../../../packages/eslint-plugin/src/page-examples';
import type { RuleFacts } from '../../src/page-data';
import { REPOSITORY } from '../folders';
import { lintExample } from './examples';
import { type Page, widget } from './page';

const RULES = path.join(REPOSITORY, 'packages/eslint-plugin/src/rules');

const fence = (kind: string): string => `^\`\`\`\\w+ ${kind}\\b[^]*?^\`\`\`$`;

/** An incorrect example with the correct one straight after it, or any example alone. */
const EXAMPLE_GROUP = new RegExp(
  `${fence('incorrect')}(?:\\n+${fence('correct')})?|${fence('correct')}`,
  'gm',
);

/** Each preset that is a whole config, with the rules that it turns on. */
const presets = Object.entries(configs)
  .filter((entry): entry is [string, Linter.Config[]] => Array.isArray(entry[1]))
  .sort(([left], [right]) => Number(left === 'all') - Number(right === 'all'))
  .map(([name, list]) => {
    const settings = list.flatMap((config) => Object.entries(config.rules ?? {}));
    const on = settings.filter(([, setting]) => [setting].flat()[0] !== 'off');
    return { name, ids: new Set(on.map(([id]) => id)) };
  });
const sortedRules = Object.entries(rules).sort(([left], [right]) => left.localeCompare(right));

/** The table of rules, and then a page for each. */
export function rulePages(): Page[] {
  const table = widget('widget-rule-table', {
    rules: sortedRules.map(([name, rule]) => ({
      ...factsOf(name, rule),
      messages: messagesOf(rule),
    })),
    presets: presets.map(({ name }) => name),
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
    presets: presets.filter(({ ids }) => ids.has(`@veritype/${name}`)).map((each) => each.name),
    hasFix: meta.fixable !== undefined,
    hasSuggestions: meta.hasSuggestions === true,
    isDeprecated: Boolean(meta.deprecated),
    needsTypes: meta.docs?.requiresTypeChecking === true,
    replaces: meta.docs?.replaces,
  };
}

function messagesOf({ meta }: Rule): string[] {
  return Object.values(meta.messages);
}

function pageOf(name: string, rule: Rule): Page {
  const source = path.join(RULES, name, 'README.md');
  const facts = factsOf(name, rule);
  const text = fs.readFileSync(source, 'utf8');
  const files = companionsIn(text);
  const markdown = text
    .replace(EXAMPLE_GROUP, (group) =>
      widget('widget-examples', {
        examples: examplesIn(group, files).map((example) => lintExample(name, example)),
      }),
    )
    .replace(/^# .*\n/, (title) => `${title}\n${widget('widget-rule-facts', facts)}\n`);
  const { description } = facts;
  return {
    id: `rules/${name}`,
    source,
    description,
    messages: messagesOf(rule),
    markdown,
  };
}
