import './rules.css';

import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';

import type { RuleFacts } from '../page-data';
import { Message } from './message';

export const TRAITS = [
  { key: 'hasFix', label: 'Autofix' },
  { key: 'hasSuggestions', label: 'Suggestions' },
  { key: 'needsTypes', label: 'Needs types' },
  { key: 'isDeprecated', label: 'Deprecated' },
] as const;

export function Traits({ rule }: { rule: RuleFacts }): ReactNode {
  return TRAITS.filter(({ key }) => rule[key]).map(({ key, label }) => (
    <span key={key} className="rule-tag">
      {label}
    </span>
  ));
}

export function RuleHeader(rule: RuleFacts): ReactNode {
  const { name, description, presets, replaces } = rule;
  return (
    <div className="rule-header">
      <p className="rule-lead">
        <Message text={description} />
      </p>
      <p>
        {presets.map((preset) => (
          <Link
            key={preset}
            className="rule-tag rule-preset"
            to={`/rules/?preset=${preset}`}
            title="The rules of this preset"
          >
            {preset}
          </Link>
        ))}
        <Traits rule={rule} />
      </p>
      <p>
        Turn it on with <code>{`'@veritype/${name}': 'error'`}</code>
        {replaces !== undefined && (
          <>
            , and turn ESLint’s <code>{replaces}</code> off
          </>
        )}
        .
      </p>
    </div>
  );
}
