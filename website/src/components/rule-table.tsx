import './rules.css';

import Link from '@docusaurus/Link';
import { type ReactNode, useState } from 'react';

import type { RuleFacts, Widgets } from '../page-data';
import { Message } from './message';
import { TRAITS, Traits } from './rule-header';

const ANY = 'any';
const NO_PRESET = 'none';

type Filters = Readonly<Record<'preset' | (typeof TRAITS)[number]['key'], string>>;

export function RuleTable({ rules, presets }: Widgets['widget-rule-table']): ReactNode {
  const [text, setText] = useState('');
  const [filters, setFilters] = useState<Filters>({
    preset: ANY,
    hasFix: ANY,
    hasSuggestions: ANY,
    needsTypes: ANY,
  });
  const shown = rules.filter((rule) => matches(rule, text, filters));
  const choices = [
    { key: 'preset', label: 'Preset', values: [...presets, NO_PRESET] } as const,
    ...TRAITS.map((trait) => ({ ...trait, values: ['yes', 'no'] })),
  ];
  return (
    <>
      <div className="rule-filters">
        <label>
          Name or description
          <input
            type="search"
            value={text}
            onChange={({ target }) => {
              setText(target.value);
            }}
          />
        </label>
        {choices.map(({ key, label, values }) => (
          <label key={key}>
            {label}
            <select
              aria-label={label}
              value={filters[key]}
              onChange={({ target }) => {
                setFilters({ ...filters, [key]: target.value });
              }}
            >
              {[ANY, ...values].map((value) => (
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
                {rule.presets[0] && <span className="rule-tag rule-preset">{rule.presets[0]}</span>}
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

function matches(rule: RuleFacts, text: string, filters: Filters): boolean {
  const presets = rule.presets.length > 0 ? rule.presets : [NO_PRESET];
  return (
    `${rule.name} ${rule.description}`.toLowerCase().includes(text.trim().toLowerCase()) &&
    [ANY, ...presets].includes(filters.preset) &&
    TRAITS.every(({ key }) => [ANY, rule[key] ? 'yes' : 'no'].includes(filters[key]))
  );
}
