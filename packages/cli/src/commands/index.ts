import type { CommandName } from '../command-names';

export type Command = (args: readonly string[]) => number | Promise<number>;

/** Each loads on demand, so that a cached lint run pays for none of them. */
const LOADERS: Record<CommandName, () => Promise<Command>> = {
  'create-rule': async () => (await import('./create-rule')).createRuleCommand,
  explain: async () => (await import('./explain')).explainCommand,
  init: async () => (await import('./init')).initCommand,
  migrate: async () => (await import('./migrate')).migrateCommand,
  'test-rules': async () => (await import('./test-rules')).testRulesCommand,
};

export const COMMANDS = new Map(Object.entries(LOADERS));
