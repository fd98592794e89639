import './rules.css';

import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';

import { rulesPrinting, withoutPrefix } from '../find-rules';
import type { RuleFacts, Widgets } from '../page-data';
import { Message } from './message';
import { TRAITS, Traits } from './rule-header';
import { type Filters, useFilters } from './use-filters';

const NO_PRESET = 'none';

export function RuleTable({ rules, presets }: Widgets['widget-rule-table']): ReactNode {
  const [given, setFilter] = useFilters();
  const choices = [
    { key: 'preset', label: 'Preset', values: [...presets, NO_PRESET] } as const,
    ...TRAITS.map((trait) => ({ ...trait, values: ['yes', 'no'] })),
  ];
  // A value that an old or mistyped link has is dropped.
  const filters: Filters = Object.fromEntries(
    choices.map(({ key, values }) => [key, values.find((value) => value === given[key])]),
  );
  const { text = '' } = given;
  const found = new Set([
    ...rulesPrinting(text, rules),
    ...rules.filter((rule) => mentions(rule, text)),
  ]);
  const shown = [...found].filter((rule) => passes(rule, filters));
  return (
    <>
      <div className="rule-filters">
        <label>
          Name, message or description
          <input
            type="search"
            value={text}
            onChange={({ target }) => {
              setFilter('text', target.value);
            }}
          />
        </label>
        {choices.map(({ key, label, values }) => (
          <label key={key}>
            {label}
            <select
              aria-label={label}
              value={filters[key] ?? ''}
              onChange={({ target }) => {
                setFilter(key, target.value);
              }}
            >
              <option value="">any</option>
              {values.map((value) => (
                <option key={value}>{value}</option>
              ))}
            </select>
          </label>
        ))}
        <span role="status">
          {shown.length} of {rules.length} rules
        </span>
      </div>
      <table className="rule-table">
        <thead>
          <tr>
            <th>Rule</th>
            <th>Mildest preset</th>
            <th>Traits</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((rule) => (
            <tr key={rule.name}>
              <td>
                <Link to={`/rules/${rule.name}`}>{rule.name}</Link>
                <Message text={rule.description} />
              </td>
              <td>
                {chosenPresetsOf(rule)
                  .slice(0, 1)
                  .map((preset) => (
                    <span key={preset} className="rule-tag rule-preset">
                      {preset}
                    </span>
                  ))}
              </td>
              <td>
                <Traits rule={rule} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** `all` chooses nothing. */
function chosenPresetsOf({ presets }: RuleFacts): string[] {
  return presets.filter((preset) => preset !== 'all');
}

function mentions({ name, description }: RuleFacts, text: string): boolean {
  return `${name} ${description}`.toLowerCase().includes(withoutPrefix(text).trim().toLowerCase());
}

function passes(rule: RuleFacts, filters: Filters): boolean {
  const presets = [...rule.presets, ...(chosenPresetsOf(rule).length > 0 ? [] : [NO_PRESET])];
  return (
    [undefined, ...presets].includes(filters.preset) &&
    TRAITS.every(({ key }) => [undefined, rule[key] ? 'yes' : 'no'].includes(filters[key]))
  );
}
