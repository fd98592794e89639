import { on } from 'node:events';

import { LintCache } from '../cache/lint-cache';
import { describeError } from '../command-error';
import { FileLinter } from '../lint/file-linter';
import type { LintedFile } from '../lint/results';
import type { Request, Response } from './protocol';

/** Lints the files that the parent process sends, until that one disconnects. */
export async function serveAsWorker(): Promise<number> {
  let cache: LintCache | undefined;
  let linter: FileLinter | undefined;

  async function answer(request: Request): Promise<Response> {
    switch (request.type) {
      case 'start':
        cache = request.cache && LintCache.copyOf(request.setup.root, request.cache);
        linter = new FileLinter(request.setup, cache);
        await linter.session();
        return { type: 'ready' };
      case 'lint': {
        const files: LintedFile[] = [];
        for (const source of request.sources) if (linter) files.push(await linter.lint(source));
        return { type: 'linted', json: JSON.stringify(files) };
      }
      case 'finish':
        return { type: 'finished', cache: cache?.toState() };
    }
  }

  for await (const [request] of on(process, 'message') as AsyncIterable<[Request]>) {
    const response = await answer(request).catch((error: unknown): Response => ({
      type: 'failed',
      message: describeError(error),
    }));
    // The next batch keeps the event loop from turning, and so a long message from being sent.
    await new Promise((resolve) => process.send?.(response, undefined, {}, resolve));
  }
  return 0;
}
