import { VeritypeError } from '../../errors';

const CAUSE = 'The process of TypeScript 7 ended while it was answering';

export function compilerDeath(): VeritypeError {
  return new VeritypeError(
    `${CAUSE}: it was killed, or ran out of memory. Lint again, with more free memory or with \`VERITYPE_ENGINE=classic\`.`,
  );
}

/** Whether an error, even one that ESLint has turned into text, means that the process has ended. */
export function isCompilerDeath(message: string): boolean {
  return message.includes(CAUSE);
}
