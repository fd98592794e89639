/** A problem in the user's set-up. Its message names the cause and the remedy. */
export class VeritypeError extends Error {
  override readonly name: string = 'VeritypeError';

  constructor(message: string) {
    super(message);
    // ESLint prints the stack of whatever a rule throws, and ours would only bury the message.
    this.stack = message;
  }
}
