import type { CacheState } from '../cache/lint-cache';
import type { SourceFile } from '../lint/source-file';
import type { Setup } from '../lint/target';

export type Request =
  | { readonly type: 'start'; readonly setup: Setup; readonly cache: CacheState | undefined }
  | { readonly type: 'lint'; readonly sources: readonly SourceFile[] }
  | { readonly type: 'finish' };

/** A worker answers each request in turn. */
export type Response =
  | { readonly type: 'ready' }
  /** The `LintedFile`s as JSON, because a rule can put anything in a suggestion. */
  | { readonly type: 'linted'; readonly json: string }
  | { readonly type: 'finished'; readonly cache: CacheState | undefined }
  | { readonly type: 'failed'; readonly message: string };
