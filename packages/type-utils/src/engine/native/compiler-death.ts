const LOST_CONNECTION = /Unexpected EOF while reading from child process|\b(EPIPE|ECONNRESET)\b/;

/** Whether an error, even one that ESLint has turned into text, means that the process has ended. */
export function isCompilerDeath(message: string): boolean {
  return LOST_CONNECTION.test(message);
}
