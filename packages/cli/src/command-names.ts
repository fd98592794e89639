/** The words that `veritype` takes as a subcommand, and not as a path to lint. */
export const COMMAND_NAMES = ['create-rule', 'explain', 'init', 'migrate', 'test-rules'] as const;

export type CommandName = (typeof COMMAND_NAMES)[number];
