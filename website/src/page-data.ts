// What the build scripts hand to the site's components.
import type { Printed } from './find-rules';

export interface LintedExample {
  readonly kind: 'correct' | 'incorrect';
  readonly language: string;
  readonly code: string;
  /** The options and compiler settings that it needs, as JSON. */
  readonly settings: readonly string[];
  readonly findings: readonly {
    readonly line: number;
    readonly message: string;
    readonly rule?: string;
  }[];
  readonly fragment: string;
}

export interface RuleFacts {
  readonly name: string;
  readonly description: string;
  readonly presets: readonly string[];
  readonly hasFix: boolean;
  readonly hasSuggestions: boolean;
  readonly needsTypes: boolean;
  readonly isDeprecated: boolean;
  readonly replaces?: string;
}

export interface Benchmark {
  readonly hardware: string;
  readonly packages: Readonly<
    Record<string, Readonly<Record<string, { seconds: number; megabytes: number }>>>
  >;
}

export interface HomeData {
  readonly ruleCount: number;
  readonly installCommand: string;
  readonly found: LintedExample;
  readonly leftAlone: LintedExample;
  readonly benchmark: Benchmark;
}

export interface SearchEntry {
  readonly page: string;
  readonly heading: string;
  readonly text: string;
  readonly path: string;
  /** Only the first entry of a rule's page has them. */
  readonly messages?: readonly string[];
}

/** Pages are CommonMark, so a component is a fenced block of JSON whose language names it. */
export interface Widgets {
  'widget-examples': { readonly examples: readonly LintedExample[] };
  'widget-rule-facts': RuleFacts;
  'widget-rule-table': {
    readonly rules: readonly (Printed & RuleFacts)[];
    readonly presets: readonly string[];
  };
}
