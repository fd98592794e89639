import type { ProjectSetup } from '@veritype/rule-tester';

/** The globals that the tests of the rules about promises and `void` share, and so one program. */
export const PROMISE_PROJECT: ProjectSetup = {
  files: {
    'globals.d.ts': `
      declare const ready: boolean;
      declare const loose: any;
      declare const opaque: unknown;
      declare const failure: Error;
      declare const counts: number[];
      declare const job: Promise<number>;
      declare const jobs: Promise<number>[];
      declare const maybeJob: Promise<number> | undefined;
      declare const countOrJob: number | Promise<number>;
      declare const thenable: PromiseLike<number>;
      declare const maybeLog: (() => void) | undefined;
      declare const maybeSave: (() => Promise<void>) | undefined;
      declare function save(): Promise<void>;
      declare function log(): void;
      declare function count(): number;
      declare function nothing(): undefined;
      declare function crash(): never;
      declare function later(callback: () => void): void;
      declare class Task<T> extends Promise<T> { cancel(): void }
      declare namespace JSX {
        interface IntrinsicElements { button: { onClick?: () => void; onSave?: () => unknown } }
      }`,
  },
};

/** A case with one report, and the code after each of its suggestions. */
export function reported<const Id extends string, const Suggestion extends string = never>(
  messageId: Id,
  code: string,
  suggestions: Partial<Record<Suggestion, string>> = {},
) {
  const outputs = Object.entries(suggestions) as [Suggestion, string][];
  return {
    code,
    errors: [
      { messageId, suggestions: outputs.map(([id, output]) => ({ messageId: id, output })) },
    ],
  };
}
