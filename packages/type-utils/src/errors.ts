/**
 * A problem in the user's set-up. Its message names the cause and the remedy.
 *
 * @example
 * throw new VeritypeError('The option `table` names no table. Correct it in your ESLint config.');
 */
export class VeritypeError extends Error {
  override readonly name: string = 'VeritypeError';

  constructor(message: string) {
    super(message);
    // ESLint prints the stack of whatever a rule throws, and ours would only bury the message.
    this.stack = message;
  }
}
