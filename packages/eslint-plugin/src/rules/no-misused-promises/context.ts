import type { TSESLint } from '@veritype/type-utils/eslint';

export type FlagUnions = 'all' | 'none' | 'strict';

export type VoidPlace =
  'arguments' | 'attributes' | 'inheritedMethods' | 'properties' | 'returns' | 'variables';

export interface Options {
  readonly checksConditionals?: boolean | { readonly flagUnions?: FlagUnions };
  readonly checksSpreads?: boolean;
  readonly checksVoidReturn?: boolean | Readonly<Partial<Record<VoidPlace, boolean>>>;
}

export type MessageId =
  | 'alwaysTruthy'
  | 'asyncDispose'
  | 'asyncPredicate'
  | 'droppedByBase'
  | 'droppedByCaller'
  | 'sometimesPromise'
  | 'spread';

export type Context = Readonly<TSESLint.RuleContext<MessageId, [Options]>>;
