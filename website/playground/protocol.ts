import type { ValueExplanation } from '@veritype/type-utils';

import type { PlaygroundState } from './state';

/** Offsets in a file's text. */
export type Span = readonly [start: number, end: number];

export interface Fix {
  readonly title: string;
  readonly span: Span;
  readonly text: string;
}

export interface Problem {
  readonly file: string;
  readonly span: Span;
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning';
  /** A rule's id, or a compiler error's number as `TS2322`. */
  readonly code?: string;
  readonly message: string;
  readonly fix?: Fix;
  readonly suggestions?: readonly Fix[];
}

export interface Report {
  readonly findings: readonly Problem[];
  readonly compilerErrors: readonly Problem[];
  /** Mistakes in the two configs, and failures of the linter itself. */
  readonly setupErrors: readonly Problem[];
  readonly compilerVersion: string;
  readonly pluginVersion: string;
}

export interface Inspection {
  readonly span: Span;
  readonly text: string;
  readonly type: string;
  readonly origin: string;
  readonly explanation: string;
  readonly from?: { readonly file: string; readonly line: number; readonly column: number };
  /** Absent for a type or a declaration, which has no value. */
  readonly value?: ValueExplanation;
  /** The expressions around this one, from the nearest. */
  readonly enclosing: readonly { readonly text: string; readonly span: Span }[];
}

export interface TreeNode {
  readonly label: string;
  readonly detail?: string;
  readonly span?: Span;
  readonly children?: readonly TreeNode[];
}

export interface Completion {
  readonly name: string;
  readonly kind: string;
  readonly sortText: string;
}

export interface Question {
  readonly state: PlaygroundState;
  /** The selection in the active file. */
  readonly span: Span;
}

/** What the worker can be asked, and what it gives. */
export interface Answers {
  lint: Report;
  /** The same, as a topic of its own, so that neither question takes the other's place. */
  lintForCopy: Report;
  fixAll: PlaygroundState['files'];
  inspect: Inspection | 'nothingThere' | 'unparsed';
  syntaxTree: TreeNode | undefined;
  scopeTree: TreeNode | undefined;
  complete: readonly Completion[];
}

export type Topic = keyof Answers;
export type Request = Question & { readonly topic: Topic };
export type Reply = { ready: true } | { answer: Answers[Topic] } | { failure: string };
