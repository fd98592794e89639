// What the linter reads of Node's `process`.
export const process = {
  argv: [],
  cwd: () => '/',
  emitWarning() {},
  env: {},
  platform: 'browser',
  versions: {},
};
