/** Packages that a plugin calls on its way to us, or that call the plugin. */
const GO_BETWEEN =
  /^(?:@veritype\/|veritype$|eslint$|@typescript-eslint\/(?:type-)?utils$|ts-api-utils$)/;
const PACKAGE_OF_FRAME = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/;
const ESLINT_FRAME = /node_modules[\\/]eslint[\\/]/;
const FRAME_LIMIT = 50;

/**
 * The package whose rule is running, to name in a note. ESLint does not tell a parser which rule
 * uses its services, so only the stack knows. Undefined for a rule that is in no package.
 */
export function callingPackage(): string | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAME_LIMIT;
  const frames = new Error().stack?.split('\n') ?? [];
  Error.stackTraceLimit = stackTraceLimit;
  const end = frames.findIndex((frame) => ESLINT_FRAME.test(frame));
  return frames
    .slice(0, end === -1 ? undefined : end)
    .flatMap((frame) => PACKAGE_OF_FRAME.exec(frame)?.[1]?.replace('\\', '/') ?? [])
    .findLast((name) => !GO_BETWEEN.test(name));
}
