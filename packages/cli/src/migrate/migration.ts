/** A file's new text, and what could not be carried over into it. */
export interface Migration {
  readonly text: string;
  readonly losses: readonly { readonly line: number; readonly what: string }[];
}
